#pragma once

#include <algorithm>
#include <cstddef>

namespace motifgrep {

/// The positions from `begin` up to, but not including, `end`.
struct Range {
    std::size_t begin = 0;
    std::size_t end = 0;

    [[nodiscard]] bool empty() const { return begin >= end; }
    [[nodiscard]] std::size_t size() const { return end - begin; }
    [[nodiscard]] Range within(Range other) const {
        return {std::max(begin, other.begin), std::min(end, other.end)};
    }
    /// The smallest range that covers both.
    [[nodiscard]] Range joined(Range other) const {
        return {std::min(begin, other.begin), std::max(end, other.end)};
    }
};

/// `position - distance`, or 0 if that would be negative.
constexpr std::size_t saturating_sub(std::size_t position, std::size_t distance) {
    return position - std::min(position, distance);
}

} // namespace motifgrep
