#pragma once

#include "results/pattern_counts.hpp"

#include <utility>

namespace motifgrep::report {

/// The hits of every pattern in each of the first files: as many files as a heat map and a bounded memory
/// hold.
class FileCounts {
public:
    struct File {
        std::size_t index;
        std::vector<std::pair<std::size_t, std::uint64_t>> hits; ///< Sorted by pattern.

        [[nodiscard]] std::uint64_t hits_of(std::size_t pattern) const {
            auto const found =
                std::lower_bound(hits.begin(), hits.end(), std::pair{pattern, std::uint64_t{0}});
            return found != hits.end() && found->first == pattern ? found->second : 0;
        }
    };

    void add(std::size_t index, PatternCounts& counts) {
        constexpr std::size_t most_files = 96;
        constexpr std::size_t most_counts = 2'000'000;
        if (files_.size() == most_files || size_ >= most_counts)
            return;
        File& file = files_.emplace_back(File{index, {}});
        std::vector<std::uint32_t> const& found = counts.found();
        file.hits.reserve(found.size());
        for (std::uint32_t const pattern : found)
            file.hits.emplace_back(pattern, counts[pattern].hits);
        size_ += found.size();
    }

    [[nodiscard]] std::vector<File> const& files() const { return files_; }

private:
    std::vector<File> files_;
    std::size_t size_ = 0;
};

} // namespace motifgrep::report
