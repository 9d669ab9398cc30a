#pragma once

#include "pipeline/record_stage.hpp"
#include "results/count_table.hpp"
#include "results/pattern_counts.hpp"

namespace motifgrep {

struct PatternHits {
    std::uint32_t pattern;
    std::uint64_t hits;
};

/// Counts the hits of each pattern in each record, and sums them up for each file and for all.
class RecordCounter final : public RecordStage<PatternHits> {
public:
    /// `has_zeros` is for the rows of records; those of sums always have them.
    RecordCounter(Query const& query, CountTable table, bool has_zeros);

    std::unique_ptr<HitSink> make_sink() override;
    void end_file(FileOutcome const& outcome) override;
    void end_search(Extent extent) override;

private:
    struct Fold;

    [[nodiscard]] Row row_for(std::size_t pattern, Count count) const;
    void write_record(Part const& record, std::span<PatternHits const> found);
    void look_ahead(std::span<PatternHits const> items) override;
    void on_part(Part const& part) override;

    Query const& query_;
    CountTable table_;
    bool has_zeros_;
    PatternCounts open_record_; ///< Of the parts so far, if it comes in several.
    std::vector<PatternHits> joined_;
    PatternCounts file_;
    PatternCounts totals_; ///< Of the files that were read whole.
};

} // namespace motifgrep
