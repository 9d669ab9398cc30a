#pragma once

#include "results/count_column.hpp"
#include "results/row_output.hpp"

#include <motifgrep/searcher.hpp>

namespace motifgrep {

/// What the columns of a wide table are.
enum class Pivot : std::uint8_t { none, files, patterns };

/// The table of a counter, which offers it the counts of every group: each record, each file, and all. It
/// writes those of its own grouping. If files are its columns, each becomes one of the totals' rows instead;
/// a file that failed has none, as zeros would pass for a result.
class CountTable {
public:
    /// Gives the row with an index.
    using RowAt = std::function<Row(std::size_t index)>;

    CountTable(TableSpec table, Grouping grouping, Pivot pivot);

    [[nodiscard]] bool takes(Grouping grouping) const { return grouping == grouping_; }
    [[nodiscard]] bool has(Column const& column) const { return is_among(table_.columns, column); }
    [[nodiscard]] Pivot pivot() const { return pivot_; }

    /// For a grouping that it takes.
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

    /// With the totals, which are also the rows of matches.
    void end(std::size_t size, RowAt const& row_at);

private:
    void add_column(Input const& input, std::size_t size, RowAt const& row_at);

    TableSpec table_;
    Grouping grouping_;
    Pivot pivot_;
    std::vector<CountColumn> columns_;
    std::size_t numbers_ = 0; ///< More than any row's `number`.
};

} // namespace motifgrep
