#pragma once

#include "output/row_output.hpp"
#include "results/count_column.hpp"

namespace motifgrep {

/// Counts with a column for each file that was read whole. A bad file has none, as zeros would pass for a
/// result.
class WideTable {
public:
    /// `titles` are of the columns before those of the files. Throws `QueryError` if JSON would get a key
    /// twice.
    WideTable(RowOutput output, std::vector<std::string_view> titles);

    void add_file(std::size_t file, std::vector<CountColumn::Cell> cells);

    /// Moves each row to `new_rows[row]`.
    void reorder(std::span<std::size_t const> new_rows);

    /// `begin_row` writes the cells that come before the counts.
    void write(std::size_t rows,
               std::function<void(std::size_t row, Table::Row& cells)> const& begin_row) const;

private:
    RowOutput output_;
    std::vector<std::string_view> titles_;
    std::vector<CountColumn> columns_;
};

} // namespace motifgrep
