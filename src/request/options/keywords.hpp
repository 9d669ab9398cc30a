#pragma once

#include "request/options/option_table.hpp"

// The options as the library and Python name them: `max_hits` for `--max-hits`.
namespace motifgrep {

/// Throws `QueryError` for an unknown one.
Command command_named(std::string_view name);

/// Null if the command has no such option, or if it only tells a terminal how the run goes.
Option const* option_for_keyword(std::string_view keyword, Command command);

/// A request that a program has put together from keywords.
class KeywordCall {
public:
    explicit KeywordCall(Command command) : request{.command = command, .caller = Caller::keywords} {}

    /// The value of a flag is empty. Throws `QueryError`.
    void set(std::string_view keyword, std::string value);

    /// A pattern with a name, which no option can give.
    void add_pattern(std::string text, std::string name);

    /// Goes on as another command with the same settings. Those that only shape the rows of the last one are
    /// dropped, and any other that the new one lacks is a `QueryError`.
    void turn_into(Command command);

    /// Sends the table to `rows`, unless it has an output of its own.
    void finish(RowOutput& rows);

    Request request;
};

} // namespace motifgrep
