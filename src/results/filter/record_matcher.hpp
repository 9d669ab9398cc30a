#pragma once

#include "scan/query.hpp"

namespace motifgrep {

/// The patterns that hit one record, each once. Under `--best`, those with the fewest errors.
struct RecordMatches {
    std::span<std::uint32_t const> patterns;
    std::uint32_t errors = 0;
    Alphabet alphabet = Alphabet::dna;
};

/// Those of one batch.
struct BatchMatches {
    std::vector<RecordMatches> by_piece;
    std::vector<std::uint32_t> patterns; ///< What they point to.
};

/// One thread's part of `--split`. It keeps all patterns that are equally good, unlike `BestHits`, since
/// whether they tie depends on their names and on the record's mate.
class RecordMatcher {
public:
    explicit RecordMatcher(Query const& query) : query_{query}, places_(query.size()) {}

    void begin_batch() { pattern_hits_.clear(); }
    void take(BatchHits hits);
    [[nodiscard]] BatchMatches end_batch(Batch const& batch) const;

private:
    /// A pattern that hits a record.
    struct PatternHit {
        std::size_t piece;
        std::uint32_t pattern;
        std::uint32_t errors; ///< Its fewest.
    };

    Query const& query_;
    std::vector<PatternHit> pattern_hits_;
    std::vector<std::size_t> places_; ///< By pattern: where its last find may be.
};

} // namespace motifgrep
