#include "output/wide_table.hpp"

#include "output/escape.hpp"

#include <motifgrep/error.hpp>

#include <fmt/format.h>

#include <set>

namespace motifgrep {
namespace {

/// Most readers of JSON would keep only the last value of such a key, without a word.
void refuse_repeated_keys(std::vector<std::string_view> titles, std::span<std::string const> paths) {
    titles.insert(titles.end(), paths.begin(), paths.end());
    std::set<std::string> keys;
    for (std::string_view const title : titles) {
        Bytes key;
        append_for_json(key, title);
        if (!keys.emplace(view(key)).second)
            throw QueryError(
                fmt::format("--wide would give each JSON object the key {} twice; write that file's "
                            "path another way, or use --by file",
                            view(key)));
    }
}

} // namespace

WideTable::WideTable(RowOutput output, std::vector<std::string_view> titles)
    : output_{std::move(output)}, titles_{std::move(titles)} {
    if (output_.format == OutputFormat::jsonl)
        refuse_repeated_keys(titles_, output_.paths);
}

void WideTable::add_file(std::size_t file, std::vector<CountColumn::Cell> cells) {
    titles_.emplace_back(output_.paths[file]);
    columns_.emplace_back(std::move(cells));
}

void WideTable::reorder(std::span<std::size_t const> new_rows) {
    for (CountColumn& column : columns_)
        column = column.reordered(new_rows);
}

void WideTable::write(std::size_t rows,
                      std::function<void(std::size_t, Table::Row&)> const& begin_row) const {
    TableWriter table{output_, titles_};
    std::vector<CountColumn::Reader> readers(columns_.begin(), columns_.end());
    for (std::size_t row = 0; row < rows; ++row) {
        Table::Row cells = table.row();
        begin_row(row, cells);
        for (CountColumn::Reader& reader : readers)
            cells.number(reader.next());
        cells.end();
    }
    table.flush();
}

} // namespace motifgrep
