#include "input/gap_dropper.hpp"

#include <algorithm>
#include <iterator>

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
    for (std::uint64_t const end : piece.line_ends) {
        add_letters(piece.letters.substr(seen, end - seen));
        line_ends_.push_back(letters_.size());
        seen = end;
    }
    add_letters(piece.letters.substr(seen));
    if (has_qualities_)
        std::transform(piece.letters.begin(), piece.letters.end(), std::back_inserter(is_gap_),
                       is_alignment_gap);
    for (char const quality : piece.qualities)
        if (!is_gap_[qualities_seen_++])
            qualities_.push_back(quality);
    return {piece.begins_record, piece.header, view(letters_), view(qualities_), line_ends_};
}

void GapDropper::add_letters(std::string_view letters) {
    char* kept = grow(letters_, letters.size());
    for (char const letter : letters) {
        *kept = letter;
        kept += is_alignment_gap(letter) ? 0 : 1;
    }
    letters_.resize(static_cast<std::size_t>(kept - letters_.data()));
}

} // namespace motifgrep
