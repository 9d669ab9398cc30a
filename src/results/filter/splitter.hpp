#pragma once

#include "pipeline/tie_rule.hpp"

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

/// `--split`: which names a record or a pair goes to. Patterns of one name share it.
class Splitter {
public:
    static constexpr std::size_t name_limit = 10'000;

    /// Throws `QueryError` for too many names, or for one that is taken.
    explicit Splitter(Query const& query);

    /// In the order of the patterns, and then `unassigned`.
    [[nodiscard]] std::vector<std::string_view> const& names() const { return names_; }
    [[nodiscard]] Query const& query() const { return query_; }

    /// The numbers of the names, until the next call. A single record has an empty `second`.
    std::span<std::uint32_t const> route(RecordMatches first, RecordMatches second);

    /// Of the records so far that `--best` could not give to one name. `unit` is "record" or "pair".
    [[nodiscard]] std::vector<std::string> warnings(std::string_view unit) const;

private:
    /// Leaves one pattern in the route, or none for a tie.
    void keep_best(Alphabet alphabet);

    Query const& query_;
    std::vector<std::string_view> names_;
    std::vector<std::uint32_t> name_of_; ///< By pattern.
    std::optional<TieRule> tie_rule_;    ///< Made once `name_of_` is complete.
    std::vector<std::uint32_t> route_;
    std::uint64_t ties_ = 0;
    std::uint64_t lost_to_duplicates_ = 0; ///< Twins are equal patterns of different names.
    std::array<std::uint32_t, 2>
        first_duplicates_{}; ///< The pattern that got the record, and one that did not.
};

} // namespace motifgrep
