#pragma once

#include "input/formats/parser.hpp"

namespace motifgrep {

/// A `seqan3::sequence_file_input` with a parser plugged in as its format.
class SeqanReader {
public:
    explicit SeqanReader(Parser& parser);
    SeqanReader(SeqanReader const&) = delete;
    SeqanReader& operator=(SeqanReader const&) = delete;
    ~SeqanReader();

    /// Offers the next chunk, which must outlive the reading of its pieces. The letters are put in the memory
    /// of `scratch`: threads take turns at a reader, and memory of its own would move from cache to cache.
    void feed(Bytes& text, Bytes& scratch);

    /// Whether the chunk had another piece. Its views are valid until the next call.
    bool next(RecordPiece& piece);

private:
    struct State;
    std::unique_ptr<State> state_;
};

} // namespace motifgrep
