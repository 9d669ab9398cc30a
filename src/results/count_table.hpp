#pragma once

#include "results/count_column.hpp"
#include "results/row_output.hpp"

#include <motifgrep/searcher.hpp>

namespace motifgrep {

/// The table of a counter, which offers it the counts of every group: each record, each file, and all. It
/// writes those of its own grouping. If it is wide, each file becomes a column of the totals' rows instead; a
/// file that failed has none, as zeros would pass for a result.
class CountTable {
public:
    /// Gives the row with an index. Its `pattern` is the number of what was counted, the same in all groups.
    using RowAt = std::function<Row(std::size_t index)>;

    CountTable(TableOrder table, Grouping grouping, bool is_wide);

    [[nodiscard]] bool takes(Grouping grouping) const { return grouping == grouping_; }
    [[nodiscard]] bool has(Column const& column) const { return is_among(table_.columns, column); }
    [[nodiscard]] bool is_wide() const { return is_wide_; }

    /// For a grouping that it takes.
    template <typename Rows>
    void add_group(std::size_t file, std::size_t size, Rows row_at) {
        if (is_wide_)
            return add_column(file, size, row_at);
        for (std::size_t index = 0; index < size; ++index) {
            Row row = row_at(index);
            row.file = table_.paths[file];
            table_.output.add(row);
        }
        table_.output.flush();
    }

    /// With the totals.
    void end(std::size_t size, RowAt const& row_at);

private:
    void add_column(std::size_t file, std::size_t size, RowAt const& row_at);

    TableOrder table_;
    Grouping grouping_;
    bool is_wide_;
    std::vector<CountColumn> columns_;
    std::size_t numbers_ = 0; ///< More than any row's `pattern`.
};

} // namespace motifgrep
