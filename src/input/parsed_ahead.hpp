#pragma once

#include "input/formats/seqan_reader.hpp"
#include "support/fault.hpp"

namespace motifgrep {

/// Speculative parsing, which lets many threads parse chunks of one file at once. A new parser guesses where
/// in the chunk it can start, and parses from there. When the chunk's turn comes, the file's own parser reads
/// up to that point, and the result is used only if it arrives in the guessed state. Otherwise, or after any
/// fault, the chunk is parsed again in order. So records, messages and line numbers never depend on a guess.
struct ParsedAhead {
    /// `text` must stay as it is while the result is in use. `parser` stays null if there is no result.
    void parse(Bytes& text, std::unique_ptr<Parser> new_parser) {
        // Carriage returns are for the file's `TextDecoder`, which works in order.
        if (view(text).find('\r') != std::string_view::npos)
            return;
        std::optional<std::size_t> const guess = new_parser->guess_start(view(text));
        if (!guess || *guess == text.size())
            return;
        start = *guess;
        reader.feed(*new_parser, std::span{text}.subspan(start));
        try {
            run = reader.rest();
        } catch (Fault const&) {
            // The guess was wrong or the file is faulty. Parsing in order tells which.
            return;
        }
        parser = std::move(new_parser);
    }

    std::unique_ptr<Parser> parser; ///< In its state at the end of the chunk.
    std::size_t start = 0;
    RecordRun run;
    SeqanReader reader;
};

} // namespace motifgrep
