#pragma once

#include "pipeline/record_collector.hpp"
#include "results/count_table.hpp"
#include "results/pattern_counts.hpp"

namespace motifgrep {

struct KeyHits {
    std::uint32_t key;
    std::uint64_t hits;
};

/// Counts the hits of each pattern in each record or interval, and sums them up for each file and for all. A
/// pattern has one key, or three if the table tells strands apart: for all its hits, for plus and for minus.
class RecordCounter final : public RecordCollector<KeyHits> {
public:
    /// `has_zeros` is for the rows of records; those of sums always have them.
    RecordCounter(Query const& query, CountTable table, bool has_zeros);

    std::unique_ptr<HitSink> make_sink() override;
    void commit_file(FileOutcome const& outcome) override;
    void clear_file(std::size_t file) override;
    void end_search(Completion completion) override;

private:
    struct Reducer;

    void set_pattern(std::size_t pattern, Row& row) const;
    [[nodiscard]] Row sum_for(std::size_t pattern, PatternCounts const& sums) const;
    void describe(RecordItems const& record, Row& row);
    void write_rows(RecordItems const& record, std::span<KeyHits const> found);
    void write_wide_row(RecordItems const& record, std::span<KeyHits const> found);
    void look_ahead(std::span<KeyHits const> items) override;
    void add_items(RecordItems const& record) override;

    Query const& query_;
    CountTable table_;
    bool has_rows_; ///< For records.
    bool has_zeros_;
    std::uint32_t keys_;        ///< Of each pattern.
    PatternCounts open_record_; ///< Of the parts so far, if it comes in several.
    std::vector<KeyHits> joined_;
    PatternCounts file_;
    PatternCounts totals_; ///< Of the files that were read whole.
    std::vector<std::uint64_t> wide_counts_;
    Row row_; ///< Of the last record. To clear it would cost more than to count a read.
    std::string region_name_;
};

} // namespace motifgrep
