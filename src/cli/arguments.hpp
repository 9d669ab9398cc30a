#pragma once

#include "request/options/option_table.hpp"

namespace motifgrep::cli {

/// A command line, split into options but not yet understood.
struct Arguments {
    Command command;
    std::vector<GivenOption> given; ///< In the order of the command line.
    std::vector<std::string> files;
    std::string command_line; ///< As a shell would take it.

    /// For one that has no setter, such as `--help`; null if there is none.
    [[nodiscard]] Option const* help_or_version() const;
};

/// `words` are those after the command's name. This and the next throw `QueryError`.
Arguments split_arguments(Command command, std::vector<std::string> const& words);

/// Sets each option, and does not check the rules yet.
Request request_from(Arguments const& arguments);

/// `motifgrep PATTERN [options] [FILE...]`, as the call of `locate` that it stands for. Throws `QueryError`
/// if the first word is more likely a mistyped command.
Arguments short_form(std::vector<std::string> const& words);

// The texts of `--version` and `--help`, from `help.cpp`.

std::string version_text();
std::string general_help();
/// One screen of 24 lines.
std::string short_help_of(CommandInfo const& command);
std::string help_of(CommandInfo const& command);

} // namespace motifgrep::cli
