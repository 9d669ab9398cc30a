#include "output/count_rows.hpp"

namespace motifgrep {

RowsByRecord::RowsByRecord(Query const& query, RowOutput output, bool has_zeros)
    : RecordCounter{query.size(), {.records_without_hits = has_zeros}},
      query_{query},
      has_zeros_{has_zeros},
      table_{std::move(output), {"record", "pattern", "hits", "length", "file"}} {}

void RowsByRecord::on_record(CountedRecord const& record, PatternCounts& counts) {
    auto const add_row = [&](std::size_t pattern) {
        table_.row()
            .text(record.id)
            .text(query_.name(pattern))
            .number(counts[pattern].hits)
            .number(record.length)
            .text(table_.path(record.file))
            .end();
    };
    if (has_zeros_)
        for (std::size_t pattern = 0; pattern < counts.size(); ++pattern)
            add_row(pattern);
    else
        for (std::uint32_t const pattern : counts.found())
            add_row(pattern);
    table_.flush();
}

RowsByFile::RowsByFile(Query const& query, RowOutput output)
    : RecordCounter{query.size(), {}},
      query_{query},
      table_{std::move(output), {"pattern", "hits", "records", "file"}} {}

void RowsByFile::on_file(std::size_t file, bool is_whole, PatternCounts& counts) {
    for (std::size_t pattern = 0; is_whole && pattern < counts.size(); ++pattern)
        table_.row()
            .text(query_.name(pattern))
            .number(counts[pattern].hits)
            .number(counts[pattern].records)
            .text(table_.path(file))
            .end();
    table_.flush();
}

void write_totals(Query const& query, PatternCounts const& totals, RowOutput output,
                  std::vector<std::string_view> const& columns) {
    TableWriter table{std::move(output), columns};
    for (std::size_t pattern = 0; pattern < query.size(); ++pattern)
        table.row()
            .text(query.name(pattern))
            .number(totals[pattern].hits)
            .number(totals[pattern].records)
            .end();
    table.flush();
}

void write_tally(std::span<NameCount const> names, RowOutput output) {
    TableWriter table{std::move(output), {"name", "count"}};
    for (auto const& [name, count] : names)
        table.row().text(name).number(count).end();
    table.flush();
}

} // namespace motifgrep
