#pragma once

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

} // namespace motifgrep
