#pragma once

#include <algorithm>
#include <array>
#include <cstdint>
#include <span>

namespace motifgrep {

/// Counts positions in a fixed number of bins, which double in width when one falls past the last.
class Histogram {
public:
    void add(std::uint64_t position) {
        cover(position + 1);
        ++bins_[position >> shift_];
        ++total_;
    }

    /// Makes the bins reach over `length` positions.
    void cover(std::uint64_t length) {
        for (length_ = std::max(length_, length); length_ > (bins_.size() << shift_); ++shift_)
            for (std::size_t bin = 0; bin < bins_.size(); ++bin)
                bins_[bin] = 2 * bin < bins_.size() ? bins_[2 * bin] + bins_[2 * bin + 1] : 0;
    }

    [[nodiscard]] std::uint64_t length() const { return length_; }
    [[nodiscard]] std::uint64_t total() const { return total_; }
    [[nodiscard]] std::uint64_t bin_width() const { return std::uint64_t{1} << shift_; }
    [[nodiscard]] std::span<std::uint64_t const> bins() const {
        return std::span{bins_}.first((length_ + bin_width() - 1) >> shift_);
    }

private:
    std::array<std::uint64_t, 160> bins_{};
    unsigned shift_ = 0;
    std::uint64_t length_ = 0;
    std::uint64_t total_ = 0;
};

} // namespace motifgrep
