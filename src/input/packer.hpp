#pragma once

#include "input/batch.hpp"
#include "input/formats/parser.hpp"

namespace motifgrep {

constexpr bool is_alignment_gap(char letter) {
    return letter == '-' || letter == '.';
}

/// Takes the gaps of an alignment out of the pieces of records, with their qualities.
class GapDropper {
public:
    explicit GapDropper(bool has_qualities) : has_qualities_{has_qualities} {}

    /// The result's views are valid until the next call.
    RecordPiece without_gaps(RecordPiece piece);

private:
    void add_letters(std::string_view letters);

    bool has_qualities_;
    Bytes letters_;
    Bytes qualities_;
    std::vector<std::uint64_t> line_ends_;
    std::vector<bool> is_gap_; ///< For each letter of a read, since its qualities may come in later pieces.
    std::uint64_t qualities_seen_ = 0;
};

/// Copies the last `lead` letters of a circular record in front of its start, as context. The record must be
/// the batch's last piece, and whole.
void put_end_before_start(Batch& batch, std::size_t lead);

/// Empties a batch, and keeps its memory.
void clear(Batch& batch);

/// Appends the pieces of records to a batch. The last record stays open, so that more can be added to it.
class Packer {
public:
    /// The shape must outlive it.
    explicit Packer(BatchShape const& shape) : shape_{shape} {}

    void add(RecordPiece const& piece, Batch& batch);
    /// Adds many records at once. It cannot be used with `BatchShape::wrap`.
    void add(RecordRun const& run, Batch& batch);
    void close_record(Batch& batch);

private:
    BatchShape const& shape_;
    Bytes record_start_; ///< The open record's first letters, to repeat after its end if it is circular.
};

} // namespace motifgrep
