#pragma once

#include "pipeline/tie_rule.hpp"
#include "results/filter/record_matcher.hpp"

namespace motifgrep {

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
    std::uint64_t lost_to_twins_ = 0;            ///< Twins are equal patterns of different names.
    std::array<std::uint32_t, 2> first_twins_{}; ///< The pattern that got the record, and one that did not.
};

} // namespace motifgrep
