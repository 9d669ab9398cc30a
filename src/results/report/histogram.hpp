#pragma once

#include <algorithm>
#include <cstdint>
#include <numeric>
#include <span>
#include <utility>
#include <vector>

namespace motifgrep::report {

/// A histogram of whole numbers with at most `most_bins` bins. When a number falls past the last bin,
/// neighbouring bins are merged, so their width doubles.
class Histogram {
public:
    static constexpr std::size_t most_bins = 200;

    void add(std::uint64_t number, std::uint64_t count = 1) {
        cover(number + 1);
        bins_[number >> shift_] += count;
    }

    void add(Histogram const& other) {
        cover(other.length_);
        for (std::size_t bin = 0; bin < other.bins_.size(); ++bin)
            add(bin << other.shift_, other.bins_[bin]);
    }

    /// Extends the bins over all numbers below `length`.
    void cover(std::uint64_t length) {
        if (length > length_)
            grow(length);
    }

    /// Empties it, and keeps its memory for reuse.
    void clear() {
        bins_.clear();
        length_ = shift_ = 0;
    }

    [[nodiscard]] std::uint64_t length() const { return length_; }
    [[nodiscard]] std::uint64_t bin_width() const { return std::uint64_t{1} << shift_; }
    [[nodiscard]] std::span<std::uint64_t const> bins() const { return bins_; }
    [[nodiscard]] std::uint64_t total() const {
        return std::accumulate(bins_.begin(), bins_.end(), std::uint64_t{0});
    }

private:
    void grow(std::uint64_t length) {
        for (length_ = length; length_ > (most_bins << shift_); ++shift_)
            for (std::size_t bin = 1; bin < bins_.size(); ++bin)
                bins_[bin / 2] += std::exchange(bins_[bin], 0);
        bins_.resize((length_ + bin_width() - 1) >> shift_);
    }

    std::vector<std::uint64_t> bins_;
    unsigned shift_ = 0;
    std::uint64_t length_ = 0;
};

} // namespace motifgrep::report
