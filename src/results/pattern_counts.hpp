#pragma once

#include <algorithm>
#include <cstdint>
#include <vector>

namespace motifgrep {

/// A number of hits, and of the records that have them.
struct Count {
    std::uint64_t hits = 0;
    std::uint64_t records = 0;
};

/// A count for each pattern. It remembers which are not zero, so that listing and clearing them is quick even
/// among a million patterns.
class PatternCounts {
public:
    explicit PatternCounts(std::size_t patterns) : counts_(patterns) {}

    /// `count.hits` must not be 0.
    void add(std::uint32_t pattern, Count count) {
        Count& sum = counts_[pattern];
        if (sum.hits == 0)
            touched_.push_back(pattern);
        sum.hits += count.hits;
        sum.records += count.records;
    }

    /// With many patterns the counts are not in the cache, so callers prefetch several before they add to
    /// any.
    void prefetch(std::uint32_t pattern) const { __builtin_prefetch(&counts_[pattern]); }

    [[nodiscard]] std::size_t size() const { return counts_.size(); }
    /// Whether no pattern has hits.
    [[nodiscard]] bool empty() const { return touched_.empty(); }
    [[nodiscard]] Count operator[](std::size_t pattern) const { return counts_[pattern]; }

    /// The patterns with hits, in order.
    std::vector<std::uint32_t> const& found() {
        if (touched_.size() > 1)
            std::sort(touched_.begin(), touched_.end());
        return touched_;
    }

    void clear() {
        for (std::uint32_t const pattern : touched_)
            counts_[pattern] = {};
        touched_.clear();
    }

private:
    std::vector<Count> counts_;
    std::vector<std::uint32_t> touched_;
};

} // namespace motifgrep
