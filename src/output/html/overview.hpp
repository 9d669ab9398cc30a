#pragma once

#include "output/html/histogram.hpp"
#include "results/record_counter.hpp"

namespace motifgrep {

/// What the HTML page shows of a search, gathered in bounded memory. Files that fail leave no trace in it.
class Overview final : public RecordCounter {
public:
    struct Track {
        std::string record;
        std::size_t file = 0;
        Histogram starts;
    };

    struct Densities {
        std::vector<Track> longest; ///< Of the records that are no reads, the longest first.
        Histogram reads;
    };

    /// Headers have no positions.
    Overview(std::size_t patterns, bool has_positions)
        : RecordCounter{patterns, {has_positions, has_positions}} {}

    [[nodiscard]] Densities const& densities() const { return kept_; }

private:
    void on_starts(std::span<std::uint64_t const> starts, Format format) override;
    void on_record(CountedRecord const& record, PatternCounts& counts) override;
    void on_file(std::size_t file, bool is_whole, PatternCounts& counts) override;

    Histogram record_starts_;
    Densities current_;
    Densities kept_;
};

} // namespace motifgrep
