#pragma once

#include "pipeline/tie_rule.hpp"

namespace motifgrep {

/// The patterns that hit one record, each once. Under `--best`, only those with the fewest errors, and
/// `errors` is that number.
struct RecordPatterns {
    std::span<std::uint32_t const> patterns;
    std::uint32_t errors = 0;
    Alphabet alphabet = Alphabet::dna;
};

/// The `RecordPatterns` of each record of a batch; `filter` keeps each record in one piece. It may be moved
/// but not copied, as they point into `patterns`.
struct BatchPatterns {
    std::vector<RecordPatterns> by_piece;
    std::vector<std::uint32_t> patterns;
};

/// Finds, on a searching thread, which patterns hit each record of a batch, for `--split`. Unlike `BestHits`
/// it keeps all patterns that are equally good: a tie can be judged only once both mates are known.
class RecordPatternFinder {
public:
    explicit RecordPatternFinder(Query const& query) : query_{query}, places_(query.size()) {}

    void begin_batch() { pattern_hits_.clear(); }
    void take(BatchHits hits);
    [[nodiscard]] BatchPatterns end_batch(Batch const& batch) const;

private:
    /// A pattern that hits a record.
    struct PatternHit {
        std::size_t piece;
        std::uint32_t pattern;
        std::uint32_t errors; ///< The fewest of any of its hits there.
    };

    Query const& query_;
    std::vector<PatternHit> pattern_hits_;
    /// For each pattern: the index of its last entry in `pattern_hits_`. It may be stale, so it is checked
    /// before use.
    std::vector<std::size_t> places_;
};

/// `--split`: decides which outputs a record or a pair goes to. There is one output for each name, so
/// patterns with the same name share one. There is one splitter, which only ordered tasks use.
class Splitter {
public:
    static constexpr std::size_t name_limit = 10'000;

    /// Throws `QueryError` if there are too many names, or if a pattern is named `unassigned`.
    explicit Splitter(Query const& query);

    /// The names of the outputs: in the order of the patterns, and then `unassigned`.
    [[nodiscard]] std::vector<std::string_view> const& names() const { return names_; }
    [[nodiscard]] Query const& query() const { return query_; }

    /// The indices in `names()` that a pair goes to; they are valid until the next call. For a single record,
    /// `second` is empty.
    std::span<std::uint32_t const> route(RecordPatterns first, RecordPatterns second);

    /// Warnings about the records that `--best` could not give to one name. `unit` is "record" or "pair".
    [[nodiscard]] std::vector<std::string> warnings(std::string_view unit) const;

private:
    /// Leaves one pattern in the route, or none for a tie.
    void keep_best(Alphabet alphabet);

    Query const& query_;
    std::vector<std::string_view> names_;
    std::vector<std::uint32_t> name_of_; ///< For each pattern: the index of its name.
    std::optional<TieRule> tie_rule_;    ///< Made once `name_of_` is complete.
    /// Holds a record's patterns while `route` works, and then the indices of their names.
    std::vector<std::uint32_t> route_;
    std::uint64_t ties_ = 0;
    /// How many records hit a barcode that is listed under several names, and so went to the first name.
    std::uint64_t duplicate_barcode_records_ = 0;
    /// For the warning: the pattern that got the first such record, and its duplicate.
    std::array<std::uint32_t, 2> first_duplicates_{};
};

} // namespace motifgrep
