#include "results/count_table.hpp"

namespace motifgrep {

CountTable::CountTable(TableSpec table, Grouping grouping, Pivot pivot)
    : table_{std::move(table)}, grouping_{grouping}, pivot_{pivot} {
    if (pivot != Pivot::files)
        table_.output.begin(table_.columns);
}

void CountTable::add_column(Input const& input, std::size_t size, RowAt const& row_at) {
    std::vector<CountColumn::Cell> cells;
    for (std::size_t index = 0; index < size; ++index) {
        Row const row = row_at(index);
        cells.push_back({row.number, row.hits});
        row_id_limit_ = std::max(row_id_limit_, row.number + 1);
    }
    table_.columns.push_back({input.name(), Column::WideCount{file_counts_.size()}});
    file_counts_.emplace_back(std::move(cells));
}

void CountTable::end(std::size_t size, RowAt const& row_at) {
    if (pivot_ != Pivot::files && grouping_ != Grouping::total && grouping_ != Grouping::match)
        return;
    if (pivot_ == Pivot::files) {
        table_.output.begin(table_.columns);
        std::vector<std::size_t> places(row_id_limit_);
        bool is_in_order = true;
        for (std::size_t index = 0; index < size; ++index) {
            std::size_t const number = row_at(index).number;
            is_in_order = is_in_order && number == index;
            if (number < row_id_limit_)
                places[number] = index;
        }
        for (std::size_t index = 0; index < file_counts_.size() && !is_in_order; ++index)
            file_counts_[index] = file_counts_[index].reordered(places);
    }
    std::vector<CountColumn::Reader> readers(file_counts_.begin(), file_counts_.end());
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
