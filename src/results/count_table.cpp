#include "results/count_table.hpp"

namespace motifgrep {

CountTable::CountTable(TableOrder table, Grouping grouping, bool is_wide)
    : table_{std::move(table)}, grouping_{grouping}, is_wide_{is_wide} {
    if (!is_wide)
        table_.output.begin(table_.columns);
}

void CountTable::add_column(std::size_t file, std::size_t size, RowAt const& row_at) {
    std::vector<CountColumn::Cell> cells;
    for (std::size_t index = 0; index < size; ++index) {
        Row const row = row_at(index);
        cells.push_back({row.pattern, row.hits});
        numbers_ = std::max(numbers_, row.pattern + 1);
    }
    table_.columns.push_back({table_.paths[file], Column::WideCount{columns_.size()}});
    columns_.emplace_back(std::move(cells));
}

void CountTable::end(std::size_t size, RowAt const& row_at) {
    if (!is_wide_ && grouping_ != Grouping::total)
        return;
    if (is_wide_) {
        table_.output.begin(table_.columns);
        std::vector<std::size_t> places(numbers_);
        bool is_in_order = true;
        for (std::size_t index = 0; index < size; ++index) {
            std::size_t const number = row_at(index).pattern;
            is_in_order = is_in_order && number == index;
            if (number < numbers_)
                places[number] = index;
        }
        for (std::size_t index = 0; index < columns_.size() && !is_in_order; ++index)
            columns_[index] = columns_[index].reordered(places);
    }
    std::vector<CountColumn::Reader> readers(columns_.begin(), columns_.end());
    std::vector<std::uint64_t> counts(readers.size());
    for (std::size_t index = 0; index < size; ++index) {
        std::transform(readers.begin(), readers.end(), counts.begin(),
                       std::mem_fn(&CountColumn::Reader::next));
        Row row = row_at(index);
        row.wide_counts = counts;
        table_.output.add(row);
    }
    table_.output.flush();
}

} // namespace motifgrep
