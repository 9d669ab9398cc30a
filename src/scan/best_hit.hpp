#pragma once

#include "pattern/motif/motif_reader.hpp"
#include "scan/query.hpp"

#include <utility>

namespace motifgrep {

/// The best of some hits of one record: the first of those with the fewest errors.
class BestHit {
public:
    explicit BestHit(Query const& query) : query_{query} {}

    /// Takes the hits in the order of the rows. Returns whether this one is the best so far.
    bool add(BatchHit const& hit, Alphabet alphabet) {
        if (!best_ || hit.mismatches < best_->mismatches) {
            best_ = hit;
            return true;
        }
        if (hit.mismatches == best_->mismatches && !best_->is_tied)
            best_->is_tied = hit.is_tied || !is_same_pattern(hit.pattern, best_->pattern, alphabet);
        return false;
    }

    /// It is marked if a different pattern was as good.
    std::optional<BatchHit> take() { return std::exchange(best_, std::nullopt); }

private:
    [[nodiscard]] bool is_same_pattern(std::uint32_t one, std::uint32_t other, Alphabet alphabet) const {
        return one == other || query_.motifs(one, alphabet) == query_.motifs(other, alphabet);
    }

    Query const& query_;
    std::optional<BatchHit> best_;
};

inline bool is_whole_record(Piece const& piece) {
    return piece.offset == 0 && piece.ends_record;
}

/// Keeps the best hit of each piece, or none if it is a whole record and patterns tie. The hits of a record
/// in several pieces are then compared by `pipeline/best_of_pieces.hpp`.
std::unique_ptr<Scanner> make_best_hit_scanner(Query const& query, std::unique_ptr<Scanner> all_hits);

} // namespace motifgrep
