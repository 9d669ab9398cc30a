#pragma once

#include "input/formats/parser.hpp"

namespace motifgrep {

/// A `seqan3::sequence_file_input` with one of our parsers plugged in as its format. All state of the file is
/// in the parser, so each thread can have its own reader, and letters stay in that thread's cache.
class SeqanReader {
public:
    SeqanReader();
    SeqanReader(SeqanReader&& other) noexcept;
    SeqanReader& operator=(SeqanReader&& other) noexcept;
    ~SeqanReader();

    /// Builds SeqAn3's reader, which is slow. `feed` does so on first use if this was not called.
    void set_up();

    /// Offers the next chunk, or a part of one. Both must outlive the reading of its pieces.
    void feed(Parser& parser, std::span<char> text);

    [[nodiscard]] bool is_drained() const;

    /// Reads the next piece, and returns false if there is none. Its views are valid until the next call.
    bool next(RecordPiece& piece);

    /// Reads the rest of a FASTA or FASTQ chunk, which must not be drained, as a single SeqAn3 record. That
    /// saves the cost of a record for each short read.
    RecordRun rest();

private:
    struct State;
    std::unique_ptr<State> state_;
};

} // namespace motifgrep
