#pragma once

#include "results/count_column.hpp"
#include "results/row_output.hpp"

#include <motifgrep/searcher.hpp>

namespace motifgrep {

/// What gets a column of its own under `--wide`.
enum class Pivot : std::uint8_t { none, files, patterns };

/// Writes the table of a collector that counts. The rows of a record, an interval or a file are written as
/// they come, through `add_group`, and the totals at the end. If the table has a column for each file,
/// `add_group` stores that file's counts instead, and `end` writes them beside the totals' rows. A file that
/// failed has no column, as zeros would pass for a result.
class CountTable {
public:
    /// Makes the row with that index. Rows are made one at a time, as there may be millions.
    using RowAt = std::function<Row(std::size_t index)>;

    CountTable(TableSpec table, Grouping grouping, Pivot pivot);

    /// Whether the table's rows are of that grouping.
    [[nodiscard]] bool takes(Grouping grouping) const { return grouping == grouping_; }
    [[nodiscard]] bool has(Column const& column) const { return is_among(table_.columns, column); }
    [[nodiscard]] Pivot pivot() const { return pivot_; }

    /// Adds the `size` rows of one record, interval or file, whichever the table `takes`.
    template <typename Rows>
    void add_group(Input const& input, std::size_t size, Rows row_at) {
        if (pivot_ == Pivot::files)
            return add_column(input, size, row_at);
        for (std::size_t index = 0; index < size; ++index) {
            decltype(auto) row = row_at(index);
            row.file = input.name();
            table_.output.add(row);
        }
        table_.output.flush();
    }

    /// Offers the `size` rows of totals. They are written unless the table had its rows by record, interval
    /// or file.
    void end(std::size_t size, RowAt const& row_at);

private:
    void add_column(Input const& input, std::size_t size, RowAt const& row_at);

    TableSpec table_;
    Grouping grouping_;
    Pivot pivot_;
    std::vector<CountColumn> columns_;
    std::size_t numbers_ = 0; ///< One more than the highest `Row::number` so far.
};

} // namespace motifgrep
