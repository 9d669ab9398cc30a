#include "cli/commands/commands.hpp"

namespace motifgrep::cli {
namespace {

enum class By : std::uint8_t { record, pattern, file };

class RowsByRecord final : public RecordCounter {
public:
    RowsByRecord(Run& run, Query const& query, bool has_zeros)
        : RecordCounter{query.size(), {.records_without_hits = has_zeros}},
          run_{run},
          query_{query},
          has_zeros_{has_zeros},
          table_{run.format(), {"record", "pattern", "hits", "length", "file"}} {
        run.write_header(table_.header());
    }

private:
    void on_record(CountedRecord const& record, PatternCounts& counts) override {
        auto const add_row = [&](std::size_t pattern) {
            row_.clear();
            table_.row(row_)
                .text(record.id)
                .text(query_.name(pattern))
                .number(counts[pattern].hits)
                .number(record.length)
                .text(run_.inputs().paths[record.file])
                .end();
            run_.write(view(row_));
        };
        if (has_zeros_)
            for (std::size_t pattern = 0; pattern < counts.size(); ++pattern)
                add_row(pattern);
        else
            for (std::uint32_t const pattern : counts.found())
                add_row(pattern);
    }

    Run& run_;
    Query const& query_;
    bool has_zeros_;
    Table table_;
    Bytes row_;
};

class RowsByFile final : public RecordCounter {
public:
    RowsByFile(Run& run, Query const& query)
        : RecordCounter{query.size(), {}},
          run_{run},
          query_{query},
          table_{run.format(), {"pattern", "hits", "records", "file"}} {
        run.write_header(table_.header());
    }

private:
    void on_file(std::size_t file, bool is_whole, PatternCounts& counts) override {
        Bytes rows;
        for (std::size_t pattern = 0; is_whole && pattern < counts.size(); ++pattern) {
            table_.row(rows)
                .text(query_.name(pattern))
                .number(counts[pattern].hits)
                .number(counts[pattern].records)
                .text(run_.inputs().paths[file])
                .end();
            run_.write_if_full(rows);
        }
        run_.write(view(rows));
    }

    Run& run_;
    Query const& query_;
    Table table_;
};

} // namespace

int write_totals(Run& run, Query const& query, std::vector<std::string_view> const& columns) {
    RecordCounter counter{query.size(), {}};
    run.search(query, counter);
    Table const table{run.format(), columns};
    run.write_header(table.header());
    Bytes rows;
    for (std::size_t pattern = 0; pattern < query.size(); ++pattern) {
        Count const total = counter.totals()[pattern];
        table.row(rows).text(query.name(pattern)).number(total.hits).number(total.records).end();
        run.write_if_full(rows);
    }
    run.write(view(rows));
    return run.finish(query);
}

int count(Arguments const& arguments, Console& console) {
    std::unique_ptr<Query> const query = sequence_query_from(arguments, console);
    Run run{arguments, console};
    By const by = arguments.choice("by", By::record);
    if (by == By::pattern)
        return write_totals(run, *query, {"pattern", "hits", "records"});
    if (by == By::file) {
        RowsByFile rows{run, *query};
        run.search(*query, rows);
    } else {
        RowsByRecord rows{run, *query, arguments.has("zeros")};
        run.search(*query, rows);
    }
    return run.finish(*query);
}

} // namespace motifgrep::cli
