#include "pattern/sheet/sheet_columns.hpp"

#include "pattern/sheet/column_titles.hpp"

#include <fmt/format.h>

#include <set>

namespace motifgrep {
namespace {

CellContent usual_content(std::vector<std::string> const& cells, Subject subject) {
    constexpr std::size_t enough = 25;
    std::vector<CellContent> contents;
    for (std::size_t index = 0; index < std::min(cells.size(), enough); ++index)
        contents.push_back(content_of(cells[index], subject));
    std::sort(contents.begin(), contents.end());
    return contents.empty() ? CellContent::no_pattern : contents[contents.size() / 2];
}

} // namespace

bool SheetColumn::title_has(std::string_view words) const {
    return has_word_of(words, title);
}

bool SheetColumn::title_suggests(std::string_view words) const {
    return has_part_of(words, title) && !title_has(name_words);
}

bool SheetColumn::has_numbers() const {
    return std::all_of(cells.begin(), cells.end(), is_quantity);
}

bool SheetColumn::has_repeats() const {
    return std::set<std::string_view>{cells.begin(), cells.end()}.size() != cells.size();
}

bool SheetColumn::has_properties() const {
    // Rows are often numbered, in the first column. Any other numbers measure something.
    bool const numbers_rows = number == 1 && std::all_of(cells.begin(), cells.end(), is_whole_number);
    return has_part_of(property_words, title) || (has_numbers() && !numbers_rows && !title_has(owner_words));
}

bool SheetColumn::has_directions() const {
    auto const count = [&](std::string_view words) {
        return std::count_if(cells.begin(), cells.end(),
                             [&](std::string const& cell) { return is_word_of(words, cell); });
    };
    return count(forward_words) != 0 && count(reverse_words) != 0 &&
           count(forward_words) + count(reverse_words) + count(probe_words) == std::ssize(cells);
}

std::string SheetColumn::shown() const {
    return fmt::format("column {} ({})", number, quote(title.empty() ? cells.front() : title));
}

std::size_t packed_width(Cells const& titles, std::span<SheetRow const> rows) {
    SheetRow const first = titles.empty() ? rows.front() : SheetRow{titles};
    std::size_t widest = first.filled();
    bool is_even = true;
    bool is_in_place = true;
    for (SheetRow const& row : rows) {
        widest = std::max(widest, row.filled());
        is_even = is_even && row.filled() == first.filled();
        is_in_place = is_in_place && row.cells.size() == first.cells.size();
    }
    return widest <= 2 || (is_even && !is_in_place) ? widest : 0;
}

std::vector<SheetColumn> columns_of(Cells titles, std::span<SheetRow const> rows, bool is_packed,
                                    Subject subject) {
    std::vector<SheetColumn> columns;
    auto const column_at = [&](std::size_t index) -> SheetColumn& {
        while (columns.size() <= index)
            columns.push_back({.index = columns.size(), .is_in_titled_sheet = !titles.empty()});
        return columns[index];
    };
    titles = is_packed ? packed(titles) : titles;
    for (std::size_t index = 0; index < titles.size(); ++index)
        column_at(index).title = titles[index];
    for (SheetRow const& row : rows) {
        Cells const cells = is_packed ? packed(row.cells) : row.cells;
        for (std::size_t index = 0; index < cells.size(); ++index)
            if (!cells[index].empty())
                column_at(index).cells.push_back(cells[index]);
    }
    std::erase_if(columns,
                  [](SheetColumn const& column) { return column.title.empty() && column.cells.empty(); });
    for (std::size_t index = 0; index < columns.size(); ++index) {
        columns[index].number = index + 1;
        columns[index].content = usual_content(columns[index].cells, subject);
    }
    return columns;
}

} // namespace motifgrep
