#pragma once

#include <span>
#include <string>
#include <string_view>
#include <vector>

// The one description of the command line. The parser, the help, the man page and the completions read it.
namespace motifgrep::cli {

struct Command {
    std::string_view name;
    std::string_view summary;
    std::string_view examples; ///< A line each.
};

struct Option {
    std::string_view name;
    char letter;
    /// Empty for a flag. `FILE` is completed as a file, and `a|b` lists all values that are allowed.
    std::string_view value;
    std::string_view commands; ///< Those that take it, separated by spaces.
    std::string_view help;
    bool is_repeatable = false;

    [[nodiscard]] std::vector<std::string_view> choices() const;
    [[nodiscard]] bool is_for(Command const& command) const;
    /// Whether it names a file that is written.
    [[nodiscard]] bool is_output() const {
        return name.ends_with("output") || name == "report" || name == "totals";
    }
    /// Such as `-p, --pattern PATTERN`.
    [[nodiscard]] std::string synopsis() const;
};

/// Options of one purpose.
struct OptionGroup {
    std::string_view heading;
    std::span<Option const> options;
};

/// `locate` is the first.
std::span<Command const> commands();
std::span<OptionGroup const> option_groups();
std::vector<Option> all_options();
std::vector<Option> options_of(Command const& command);

} // namespace motifgrep::cli
