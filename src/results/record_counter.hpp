#pragma once

#include "pipeline/record_collector.hpp"
#include "results/count_table.hpp"
#include "results/pattern_counts.hpp"

namespace motifgrep {

/// The hits under one key of `RecordCounter`, in one piece of a record.
struct KeyHits {
    std::uint32_t key;
    std::uint64_t hits;
};

/// `count`: counts the hits of each pattern in each record or interval, and sums them for each file and for
/// all files. Counts are kept under keys. A pattern's key is its index; but if the table has the columns
/// `plus` and `minus`, each pattern has three consecutive keys: for all its hits, and for those on each
/// strand.
class RecordCounter final : public RecordCollector<KeyHits> {
public:
    /// `has_zeros` asks for rows of records with no hit too. Rows of files and totals always include zeros.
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
    bool has_rows_; ///< Whether records or intervals get rows.
    bool has_zeros_;
    std::uint32_t keys_;        ///< How many keys each pattern has: 1 or 3.
    PatternCounts open_record_; ///< The counts so far of a record that comes in several pieces.
    std::vector<KeyHits> joined_;
    PatternCounts file_;
    PatternCounts totals_; ///< The counts of the files that were committed.
    std::vector<std::uint64_t> wide_counts_;
    Row row_; ///< Reused for each record, as clearing it would cost more than counting a read.
    std::string region_name_;
};

} // namespace motifgrep
