#pragma once

#include "request/request.hpp"

// The one description of the options. The program's parser, its help, the man page, the completions and
// the keywords of the library and Python read it. The rows are in option_rows.hpp.
namespace motifgrep {

struct CommandInfo {
    Command command;
    std::string_view name;
    std::string_view summary;
    std::string_view common_options; ///< The options that `-h` shows, separated by spaces.
    std::string_view examples;       ///< Example commands, one a line, the commonest first.
};

/// One row of the table. An option whose help or values differ between commands has a row for each.
struct Option {
    std::string_view name;
    char letter;
    /// What the help shows for its value; empty for a flag. The shell completes `FILE` as a file, and `a|b`
    /// lists all values that are allowed.
    std::string_view value;
    std::string_view commands; ///< The commands that take it, separated by spaces.
    /// Stores the value in a request. Null for `--help` and `--version`, which the program answers itself.
    void (*set)(Request& request, GivenOption const& given);
    std::string_view help; ///< `-h` shows its first sentence, which for a common option must fit one line.
    bool is_repeatable = false;

    [[nodiscard]] std::vector<std::string_view> choices() const;
    [[nodiscard]] std::optional<std::size_t> index_of(std::string_view choice) const;
    [[nodiscard]] bool is_for(Command command) const;

    /// The name that the library and Python know it by, such as `max_hits`.
    [[nodiscard]] std::string keyword() const;

    /// Such as `-p, --pattern PATTERN`.
    [[nodiscard]] std::string synopsis() const;
};

/// Options that the help lists under one heading.
struct OptionGroup {
    std::string_view heading;
    std::span<Option const> options;
};

/// `locate` is the first.
std::span<CommandInfo const> commands();
CommandInfo const& info_of(Command command);
std::span<OptionGroup const> option_groups();

/// The options of a command, or of all commands.
std::vector<Option const*> options_of(std::optional<Command> command = {});

/// Throws `std::out_of_range` if the command has none of that name.
Option const& option_named(std::string_view name, Command command);

// A message marks the options that it names (see `_marked` in support/fault.hpp). Each front end passes it
// through one of these two functions before a user sees it.

/// For the command line: "--by region needs --regions".
std::string spell_as_flags(std::string_view message);

/// For the library and Python: "`by=region` needs `regions`".
std::string spell_as_keywords(std::string_view message);

} // namespace motifgrep
