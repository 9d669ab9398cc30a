#pragma once

#include "request/options/option_table.hpp"

namespace motifgrep::cli {

/// A command line, split into options but not yet understood.
struct Arguments {
    Command command;
    std::vector<GivenOption> given; ///< In the order of the command line.
    std::vector<std::string> files;
    std::string command_line; ///< Quoted, so that it can be pasted into a shell.

    /// The first option that only prints something, `--help` or `--version`. Null if there is none.
    [[nodiscard]] Option const* help_or_version() const;
};

/// Splits the words after the command's name into options and files. Throws `QueryError`.
Arguments split_arguments(Command command, std::vector<std::string> const& words);

/// Applies each option to a new request, without checking for conflicts. Throws `QueryError`.
Request request_from(Arguments const& arguments);

/// Reads `motifgrep PATTERN [options] [FILE...]` as a call of `locate`. Throws `QueryError` if the first word
/// is more likely a mistyped command.
Arguments short_form(std::vector<std::string> const& words);

// The texts of `--version` and `--help`, from `help.cpp`.

std::string version_text();
std::string general_help();
/// The help of `-h`, which fits on a screen of 24 lines.
std::string short_help_of(CommandInfo const& command);
std::string help_of(CommandInfo const& command);

} // namespace motifgrep::cli
