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
    std::vector<std::size_t> leading; ///< The first of the patterns with hits, those with the most first.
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

} // namespace motifgrep::report
