#include "output/count_rows.hpp"

#include "output/wide_table.hpp"

namespace motifgrep {
namespace {

/// Writes the cells that `--with` adds.
class AddedCells {
public:
    AddedCells(Query const& query, AddedColumns columns) : query_{query}, columns_{std::move(columns)} {}

    Table::Row& write(Table::Row& row, std::size_t pattern, std::string_view description = {}) const {
        for (AddedColumn const column : columns_.in_order)
            row.text(column == AddedColumn::label ? query_.label(pattern) : description);
        return row;
    }

private:
    Query const& query_;
    AddedColumns columns_;
};

class RowsByRecord final : public CountRows {
public:
    RowsByRecord(Query const& query, RowOutput output, CountLayout const& layout)
        : CountRows{query.size(), {.headers = true, .records_without_hits = layout.has_zeros}},
          query_{query},
          has_zeros_{layout.has_zeros},
          added_{query, layout.added},
          table_{std::move(output),
                 layout.added.after({"record", layout.pattern_title, layout.hits_title, "length", "file"})} {}

private:
    void on_record(Part const& record, std::span<PatternHits const> found) override {
        auto const add_row = [&](std::size_t pattern, std::uint64_t hits) {
            Table::Row row = table_.row();
            row.text(id_of(record.header, record.format)).text(query_.name(pattern)).number(hits);
            row.number(record.length).text(table_.path(record.file));
            added_.write(row, pattern, description_of(record.header, record.format)).end();
        };
        std::size_t next = 0;
        auto const add_zeros_before = [&](std::size_t pattern) {
            for (; has_zeros_ && next < pattern; ++next)
                add_row(next, 0);
            next = pattern + 1;
        };
        for (auto const [pattern, hits] : found) {
            add_zeros_before(pattern);
            add_row(pattern, hits);
        }
        add_zeros_before(query_.size());
        table_.flush();
    }

    Query const& query_;
    bool has_zeros_;
    AddedCells added_;
    TableWriter table_;
};

/// A row for each pattern: once for all files, or for each file that is read whole.
class RowsOfSums final : public CountRows {
public:
    RowsOfSums(Query const& query, RowOutput output, CountLayout const& layout)
        : CountRows{query.size(), {}},
          query_{query},
          is_by_file_{layout.by == CountBy::file},
          added_{query, layout.added},
          table_{std::move(output), titles_for(layout)} {}

    void finish() override {
        if (!is_by_file_)
            write(totals(), std::nullopt);
    }

private:
    static std::vector<std::string_view> titles_for(CountLayout const& layout) {
        std::vector<std::string_view> titles{layout.pattern_title, layout.hits_title, "records"};
        if (layout.by == CountBy::file)
            titles.emplace_back("file");
        return layout.added.after(titles);
    }

    void on_file(std::size_t file, bool is_whole, PatternCounts& counts) override {
        if (is_by_file_ && is_whole)
            write(counts, file);
    }

    void write(PatternCounts const& counts, std::optional<std::size_t> file) {
        for (std::size_t pattern = 0; pattern < counts.size(); ++pattern) {
            Table::Row row = table_.row();
            row.text(query_.name(pattern)).number(counts[pattern].hits).number(counts[pattern].records);
            if (file)
                row.text(table_.path(*file));
            added_.write(row, pattern).end();
        }
        table_.flush();
    }

    Query const& query_;
    bool is_by_file_;
    AddedCells added_;
    TableWriter table_;
};

class WideRows final : public CountRows {
public:
    WideRows(Query const& query, RowOutput output, CountLayout const& layout)
        : CountRows{query.size(), {}},
          query_{query},
          added_{query, layout.added},
          table_{std::move(output), layout.added.after({layout.pattern_title})} {}

    void finish() override {
        table_.write(query_.size(), [&](std::size_t pattern, Table::Row& row) {
            added_.write(row.text(query_.name(pattern)), pattern);
        });
    }

private:
    void on_file(std::size_t file, bool is_whole, PatternCounts& counts) override {
        if (!is_whole)
            return;
        std::vector<CountColumn::Cell> cells;
        for (std::uint32_t const pattern : counts.found())
            cells.push_back({pattern, counts[pattern].hits});
        table_.add_file(file, std::move(cells));
    }

    Query const& query_;
    AddedCells added_;
    WideTable table_;
};

} // namespace

std::unique_ptr<CountRows> make_count_rows(Query const& query, RowOutput output, CountLayout const& layout) {
    if (layout.by == CountBy::record)
        return std::make_unique<RowsByRecord>(query, std::move(output), layout);
    if (layout.by == CountBy::wide)
        return std::make_unique<WideRows>(query, std::move(output), layout);
    return std::make_unique<RowsOfSums>(query, std::move(output), layout);
}

} // namespace motifgrep
