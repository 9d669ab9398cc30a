#pragma once

#include "pipeline/search.hpp"
#include "results/pattern_counts.hpp"

// The folder `results` turns hits into answers: counts, tallies, kept records. Each answer is a `Collector`.
// Its sinks do most of the work on the searching threads, and post the little that must happen in order.
namespace motifgrep {

struct CountedRecord {
    std::size_t file;
    Format format;
    std::string_view id; ///< If it is wanted.
    std::uint64_t length;
    std::string_view description; ///< The header after the id, if it is wanted.
};

struct PatternHits {
    std::uint32_t pattern;
    std::uint64_t hits;
};

/// Counts hits by record and pattern, however many threads a record is shared among, and sums them up.
class RecordCounter : public Collector {
public:
    struct Wants {
        bool ids = false;
        bool records_without_hits = false;
        bool descriptions = false;
    };

    RecordCounter(std::size_t patterns, Wants wants)
        : wants_{wants}, open_record_{patterns}, file_{patterns}, totals_{patterns} {}

    std::unique_ptr<HitSink> make_sink() final;
    void end_file(FileOutcome const& outcome) final;

    /// Over the files that were read whole.
    [[nodiscard]] PatternCounts const& totals() const { return totals_; }

private:
    /// With the patterns that have hits in it, in order.
    virtual void on_record(CountedRecord const& /*record*/, std::span<PatternHits const> /*found*/) {}
    virtual void on_file(std::size_t /*file*/, bool /*is_whole*/, PatternCounts& /*counts*/) {}

    struct BatchCounts;
    class Sink;
    void merge(BatchCounts const& counted);

    Wants wants_;
    PatternCounts open_record_; ///< Of the parts so far, if it comes in several.
    PatternCounts file_;
    PatternCounts totals_;
};

} // namespace motifgrep
