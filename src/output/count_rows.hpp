#pragma once

#include "output/row_output.hpp"
#include "results/name_tally.hpp"
#include "results/record_counter.hpp"

// The tables of `count` and `names`.
namespace motifgrep {

/// A row for each record and pattern, as the records end.
class RowsByRecord final : public RecordCounter {
public:
    RowsByRecord(Query const& query, RowOutput output, bool has_zeros);

private:
    void on_record(CountedRecord const& record, PatternCounts& counts) override;

    Query const& query_;
    bool has_zeros_;
    TableWriter table_;
};

/// A row for each file that is read whole and each pattern.
class RowsByFile final : public RecordCounter {
public:
    RowsByFile(Query const& query, RowOutput output);

private:
    void on_file(std::size_t file, bool is_whole, PatternCounts& counts) override;

    Query const& query_;
    TableWriter table_;
};

/// A row for each pattern: its name, its hits and its records, under the given titles.
void write_totals(Query const& query, PatternCounts const& totals, RowOutput output,
                  std::vector<std::string_view> const& columns);

void write_tally(std::span<NameCount const> names, RowOutput output);

} // namespace motifgrep
