#pragma once

#include "cli/options/option_table.hpp"
#include "support/text.hpp"

#include <motifgrep/error.hpp>

namespace motifgrep::cli {

/// A command line, split into options but not yet understood. All failures are `QueryError`s.
class Arguments {
public:
    struct Given {
        Option option;
        std::string value;
    };

    /// `words` are those after the command's name.
    Arguments(Command const& command, std::vector<std::string> const& words);

    [[nodiscard]] Command const& command() const { return command_; }
    /// In the order of the command line.
    [[nodiscard]] std::vector<Given> const& given() const { return given_; }
    [[nodiscard]] std::vector<std::string> const& files() const { return files_; }
    /// As a shell would take it.
    [[nodiscard]] std::string const& command_line() const { return command_line_; }

    /// As if the option had been typed first.
    void add(std::string_view name, std::string const& value);
    std::string take_first_file();

    [[nodiscard]] bool has(std::string_view name) const { return last(name) != nullptr; }
    [[nodiscard]] std::optional<std::string> value(std::string_view name) const;
    [[nodiscard]] std::vector<std::string> values(std::string_view name) const;

    /// The option's choices are in the order of the enumeration.
    template <typename Enumeration>
    [[nodiscard]] Enumeration choice(std::string_view name, Enumeration fallback) const {
        return has(name) ? static_cast<Enumeration>(index_of_choice(*last(name))) : fallback;
    }

    template <typename Number>
    [[nodiscard]] std::optional<Number> number(std::string_view name, Number least, Number most,
                                               std::string_view wanted) const {
        if (!has(name))
            return std::nullopt;
        std::optional<Number> const number = parse_number<Number>(last(name)->value);
        if (!number || !(*number >= least && *number <= most))
            refuse_value(name, wanted);
        return number;
    }

    [[noreturn]] void refuse_value(std::string_view name, std::string_view wanted,
                                   std::string_view hint = {}) const;

    /// Refuses any of the options `names`, which are separated by spaces, for the given reason.
    void forbid(std::string_view names, std::string_view reason) const;

private:
    [[nodiscard]] Given const* last(std::string_view name) const;
    static std::size_t index_of_choice(Given const& given);

    Command const& command_;
    std::vector<Given> given_;
    std::vector<std::string> files_;
    std::string command_line_;
};

} // namespace motifgrep::cli
