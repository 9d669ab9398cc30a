#include "input/gap_dropper.hpp"

namespace motifgrep {

RecordPiece GapDropper::without_gaps(RecordPiece piece) {
    if (piece.begins_record) {
        qualities_seen_ = 0;
        is_gap_.clear();
    }
    letters_.clear();
    qualities_.clear();
    line_ends_.clear();
    std::size_t seen = 0;
    auto const end_lines = [&] {
        while (line_ends_.size() < piece.line_ends.size() && piece.line_ends[line_ends_.size()] == seen)
            line_ends_.push_back(letters_.size());
    };
    end_lines();
    for (char const letter : piece.letters) {
        if (has_qualities_)
            is_gap_.push_back(is_alignment_gap(letter));
        if (!is_alignment_gap(letter))
            letters_.push_back(letter);
        ++seen;
        end_lines();
    }
    for (char const quality : piece.qualities)
        if (!is_gap_[qualities_seen_++])
            qualities_.push_back(quality);
    return {piece.begins_record, piece.header, view(letters_), view(qualities_), line_ends_};
}

} // namespace motifgrep
