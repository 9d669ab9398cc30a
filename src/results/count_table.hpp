#pragma once

#include "results/count_column.hpp"
#include "results/row_output.hpp"

#include <motifgrep/searcher.hpp>

namespace motifgrep {

/// What gets a column of its own under `--wide`. With `patterns`, the collector itself makes the wide rows.
enum class Pivot : std::uint8_t { none, files, patterns };

/// Writes the table of a collector that counts. The collector offers both groups of rows and totals, and the
/// table's kind decides what is written. By record, interval or file, each group is written as it comes, and
/// the totals are not. By pattern or match, only the totals are. With a column for each file, the groups are
/// stored, and are written at the end, beside the rows of the totals.
class CountTable {
public:
    /// Makes the row with that index. Rows are made one at a time, as there may be millions.
    using RowAt = std::function<Row(std::size_t index)>;

    CountTable(TableSpec table, Grouping grouping, Pivot pivot);

    /// Whether the table's rows are of that grouping.
    [[nodiscard]] bool is_by(Grouping grouping) const { return grouping == grouping_; }
    [[nodiscard]] bool has(Column const& column) const { return is_among(table_.columns, column); }
    [[nodiscard]] Pivot pivot() const { return pivot_; }

    /// Adds the `size` rows of one record, interval or file, whichever the table is by. Those of a file must
    /// come from `commit_file`, so that a file that failed has none: zeros would pass for a result.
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

    /// Offers the `size` rows of totals, after the last file.
    void end(std::size_t size, RowAt const& row_at);

private:
    void add_column(Input const& input, std::size_t size, RowAt const& row_at);

    TableSpec table_;
    Grouping grouping_;
    Pivot pivot_;
    std::vector<CountColumn> file_counts_;
    /// `Row::number` lines the rows of different files up. All those seen so far are below this.
    std::size_t row_id_limit_ = 0;
};

} // namespace motifgrep
