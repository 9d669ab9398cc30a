#include "results/filter/record_matcher.hpp"

namespace motifgrep {

void RecordMatcher::take(BatchHits hits) {
    for (BatchHit const& hit : hits) {
        std::size_t& place = places_[hit.pattern];
        if (place >= pattern_hits_.size() || pattern_hits_[place].piece != hit.piece ||
            pattern_hits_[place].pattern != hit.pattern) {
            place = pattern_hits_.size();
            pattern_hits_.push_back({hit.piece, hit.pattern, hit.mismatches});
        }
        pattern_hits_[place].errors = std::min(pattern_hits_[place].errors, hit.mismatches);
    }
}

BatchMatches RecordMatcher::end_batch(Batch const& batch) const {
    BatchMatches batch_matches;
    batch_matches.by_piece.resize(batch.pieces.size(), {{}, UINT32_MAX, query_.alphabet_of(batch)});
    for (PatternHit const& found : pattern_hits_)
        batch_matches.by_piece[found.piece].errors =
            std::min(batch_matches.by_piece[found.piece].errors, found.errors);
    batch_matches.patterns.reserve(pattern_hits_.size());
    for (PatternHit const& found : pattern_hits_) {
        RecordMatches& matches = batch_matches.by_piece[found.piece];
        if (query_.options().best && found.errors != matches.errors)
            continue;
        batch_matches.patterns.push_back(found.pattern);
        matches.patterns = std::span{batch_matches.patterns}.last(matches.patterns.size() + 1);
    }
    return batch_matches;
}

} // namespace motifgrep
