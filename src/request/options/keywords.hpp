#pragma once

#include "request/options/option_table.hpp"

// The options as the library and Python name them: `max_hits` for `--max-hits`.
namespace motifgrep {

/// Throws `QueryError` if there is no such command.
Command command_named(std::string_view name);

/// Null if the command has no such option, or if the option is only for a terminal, as `--progress` is.
Option const* option_for_keyword(std::string_view keyword, Command command);

/// Builds a request from keywords and their values.
class KeywordCall {
public:
    explicit KeywordCall(Command command) : request{.command = command, .caller = Caller::keywords} {}

    /// Sets one option. For a flag the value must be empty. Throws `QueryError`.
    void set(std::string_view keyword, std::string value);

    /// Adds a pattern with a name, which no option can do.
    void add_pattern(std::string text, std::string name);

    /// Changes the command and keeps the settings, as when Python's `Searcher` is asked to count.
    /// `with_columns` and `flank` are dropped; any other setting that the new command lacks is a
    /// `QueryError`.
    void turn_into(Command command);

    /// Completes the request: the table goes to `rows`, unless the setting `output` names a file for it.
    void finish(RowOutput& rows);

    Request request;
};

} // namespace motifgrep
