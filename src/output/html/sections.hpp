#pragma once

#include "output/html/page.hpp"

namespace motifgrep::report {

/// What the sections of the page are drawn from.
struct Content {
    Query const& query;
    Overview const& overview;
    RunSummary const& run;
    FileOutcome sum;
    Profile pooled;
    std::vector<std::size_t> leading; ///< The patterns with the most hits, in descending order.
    std::size_t patterns_with_hits;

    /// What hits are counted in: records, or the regions that stand in for them.
    [[nodiscard]] std::string unit() const { return run.is_by_region ? "region" : "record"; }
    [[nodiscard]] std::uint64_t units_of(FileOutcome const& outcome) const {
        return run.is_by_region ? outcome.intervals : outcome.summary.records;
    }
};

/// Of the indices below `size`, the `most` with the greatest values. Equal ones keep their order.
template <typename ValueOf>
std::vector<std::size_t> top_indices(std::size_t size, std::size_t most, ValueOf value_of) {
    std::vector<std::size_t> indices(size);
    std::iota(indices.begin(), indices.end(), 0);
    auto const end = indices.begin() + static_cast<std::ptrdiff_t>(std::min(size, most));
    std::partial_sort(indices.begin(), end, indices.end(), [&](std::size_t one, std::size_t other) {
        return std::pair{value_of(one), other} > std::pair{value_of(other), one};
    });
    return {indices.begin(), end};
}

// The sections in `plots.cpp`. Each is empty if the search gives it nothing to show.

/// Under `--best`: how many records were assigned, ambiguous or unassigned.
std::string assignment_section(Content const& content);
std::string all_hits_section(Content const& content);
std::string leading_patterns_section(Content const& content);
std::string longest_records_section(Content const& content);

// The sections in `tables.cpp`, which may be empty too.

inline constexpr std::size_t most_rows = 200;

std::string heat_map_section(Content const& content);
std::string first_hits_section(Content const& content);
std::string patterns_section(Content const& content);
std::string missing_patterns_section(Content const& content);
std::string names_section(Content const& content);
std::string intervals_section(Content const& content);
std::string genes_section(Content const& content);
std::string matches_section(Content const& content);
std::string files_section(Content const& content);

} // namespace motifgrep::report
