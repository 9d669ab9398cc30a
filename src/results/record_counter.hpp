#pragma once

#include "pipeline/record_stage.hpp"
#include "results/pattern_counts.hpp"

// The folder `results` turns hits into answers: counts, tallies, kept records. Each answer is a `Collector`.
// Its sinks do most of the work on the searching threads, and post the little that must happen in order.
namespace motifgrep {

struct PatternHits {
    std::uint32_t pattern;
    std::uint64_t hits;
};

/// Counts hits by record and pattern, and sums them up.
class RecordCounter : public RecordStage<PatternHits> {
public:
    struct Wants {
        bool headers = false;
        bool records_without_hits = false;
    };

    RecordCounter(std::size_t patterns, Wants wants)
        : wants_{wants}, open_record_{patterns}, file_{patterns}, totals_{patterns} {}

    std::unique_ptr<HitSink> make_sink() final;
    void end_file(FileOutcome const& outcome) final;

    /// Over the files that were read whole.
    [[nodiscard]] PatternCounts const& totals() const { return totals_; }

private:
    struct Fold;

    /// With the patterns that have hits in it, in order.
    virtual void on_record(Part const& /*record*/, std::span<PatternHits const> /*found*/) {}
    virtual void on_file(std::size_t /*file*/, bool /*is_whole*/, PatternCounts& /*counts*/) {}

    void look_ahead(std::span<PatternHits const> items) final;
    void on_part(Part const& part) final;

    Wants wants_;
    PatternCounts open_record_; ///< Of the parts so far, if it comes in several.
    std::vector<PatternHits> joined_;
    PatternCounts file_;
    PatternCounts totals_;
};

} // namespace motifgrep
