#include "pattern/matrix/grid.hpp"

#include "support/text.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <utility>

namespace motifgrep {
namespace {

using MatrixCells = std::vector<std::string_view>;

/// Which cell of a row for a position holds what.
struct RowLayout {
    std::size_t size = 4;
    std::array<std::size_t, 4> bases{0, 1, 2, 3};
    std::optional<std::size_t> position;
};

bool is_number(std::string_view cell) {
    return parse_number<double>(cell).has_value();
}

bool is_lone_letter(std::string_view cell) {
    return cell.size() == 1 && is_letter(cell[0]);
}

/// As R and spreadsheets write it.
bool is_missing_number(std::string_view cell) {
    return cell == "NA" || cell.starts_with('#');
}

bool begins_with_letter(MatrixCells const& cells) {
    return !cells.empty() && is_lone_letter(cells[0]);
}

/// Positions that are counted from a site skip 0.
bool follows(double previous, double position) {
    return position == previous + 1 || (previous == -1 && position == 1);
}

/// Whether the line numbers the positions of the rows for bases under it, as `Pos 1 2 3` does.
bool is_position_header(std::string_view line, std::string_view next) {
    MatrixCells const cells = matrix_cells(line);
    MatrixCells const row = matrix_cells(next);
    if (!begins_with_letter(row) || !is_number_row(next) || cells.empty() || begins_with_letter(cells))
        return false;
    std::size_t const first = is_number(cells[0]) ? 0 : 1;
    if (cells.size() - first != row.size() - 1)
        return false;
    std::optional<double> previous;
    return std::all_of(cells.begin() + static_cast<std::ptrdiff_t>(first), cells.end(), [&](auto cell) {
        std::optional<double> const position = parse_number<double>(cell);
        bool const is_next = position && (previous ? follows(*previous, *position) : *position <= 1);
        previous = position;
        return is_next;
    });
}

RowLayout read_letter_header(MatrixLines& lines) {
    MatrixCells const titles = matrix_cells(lines.peek());
    RowLayout layout{.size = titles.size()};
    std::array<bool, 4> is_seen{};
    for (std::size_t column = 0; column < titles.size(); ++column) {
        if (!is_lone_letter(titles[column])) {
            if (column == 0 || to_upper(titles[column]).starts_with("POS"))
                layout.position = column;
            continue;
        }
        std::optional<std::size_t> const base = base_of(titles[column]);
        if (!base || std::exchange(is_seen[*base], true))
            lines.fail(fmt::format("the header row is {}; {}", quote(lines.peek()), only_nucleotides));
        layout.bases[*base] = column;
    }
    lines.advance();
    return layout;
}

std::vector<double> counts_of(MatrixCells const& cells, MatrixLines& lines) {
    std::vector<double> counts;
    for (std::string_view const cell : cells)
        counts.push_back(checked_count(cell, lines));
    return counts;
}

void check_same_size(std::size_t size, std::size_t first_size, MatrixLines& lines) {
    if (size != first_size)
        lines.fail(fmt::format("{} counts, but the first row has {}", size, first_size));
}

/// ENCODE begins the row of each position with its consensus. Four such rows could be those of the bases,
/// unless they add up to 1 each and their letters say otherwise.
bool has_consensus_first(MatrixLines& lines) {
    std::string letters;
    for (std::size_t row = 0; row <= 4 && is_number_row(lines.peek(row)); ++row) {
        MatrixCells const cells = matrix_cells(lines.peek(row));
        double sum = 0;
        for (std::string_view const cell : cells)
            sum += parse_number<double>(cell).value_or(0);
        if (cells.size() != 5 || !begins_with_letter(cells) || !is_about_one(sum))
            return false;
        letters += to_upper(cells[0]);
    }
    std::sort(letters.begin(), letters.end());
    return letters.size() >= 4 && letters != "ACGT" && letters != "ACGU";
}

/// Four rows, which begin with their base or else are in the order A, C, G, T.
void read_base_rows(MatrixLines& lines, std::string_view id, Grid& grid) {
    grid.meaning = RowMeaning::base;
    grid.rows.resize(4);
    std::size_t width = 0;
    for (std::size_t row = 0; row < 4; ++row, lines.advance()) {
        if (!is_number_row(lines.peek()) && !begins_with_letter(matrix_cells(lines.peek())))
            lines.fail(fmt::format("matrix {} has {} rows, not four", quote(id), row));
        MatrixCells cells = checked_cells(lines);
        std::optional<std::size_t> base = row;
        if (begins_with_letter(cells)) {
            if (base = base_of(cells[0]); !base)
                lines.fail(fmt::format("a row for {}; {}", quote(cells[0]), only_nucleotides));
            cells.erase(cells.begin());
        }
        std::vector<double> counts = counts_of(cells, lines);
        if (row == 0)
            check_width(width = counts.size(), lines);
        check_same_size(counts.size(), width, lines);
        if (!std::exchange(grid.rows[*base], std::move(counts)).empty())
            lines.fail("a second row for the same base; a matrix has just four rows");
    }
}

/// The cells of the current row, less TRANSFAC's consensus letter at its end if that has no title.
MatrixCells cells_before_consensus(MatrixLines& lines, RowLayout const& layout) {
    MatrixCells cells = checked_cells(lines);
    bool const ends_in_base = *std::max_element(layout.bases.begin(), layout.bases.end()) + 1 == layout.size;
    if (ends_in_base && cells.size() > layout.size && is_lone_letter(cells.back()))
        cells.pop_back();
    return cells;
}

/// Whether the `count` rows ahead have `size` cells each, of which the first counts up from 0 or 1.
bool are_numbered(MatrixLines& lines, std::size_t count, std::size_t size) {
    double first = 0;
    for (std::size_t row = 0; row < count; ++row) {
        MatrixCells const cells = matrix_cells(lines.peek(row));
        if (cells.size() != size)
            return false;
        std::optional<double> const position = parse_number<double>(cells[0]);
        if (row == 0 && position == 1)
            first = 1;
        if (position != first + static_cast<double>(row))
            return false;
    }
    return true;
}

/// Adds the column of position numbers that the first row has and the header row has no title for.
RowLayout with_untitled_positions(RowLayout layout, MatrixLines& lines) {
    if (layout.position || !is_number_row(lines.peek()))
        return layout;
    constexpr std::size_t too_many_for_chance = 6;
    if (are_numbered(lines, too_many_for_chance, layout.size))
        lines.fail("the first column numbers the positions, so the column of a base is missing");
    if (cells_before_consensus(lines, layout).size() == layout.size + 1) {
        layout.position = 0;
        ++layout.size;
        for (std::size_t& column : layout.bases)
            ++column;
    }
    return layout;
}

void read_position_rows(MatrixLines& lines, RowLayout const& header, Grid& grid) {
    grid.meaning = RowMeaning::position;
    RowLayout const layout = with_untitled_positions(header, lines);
    for (std::optional<double> previous; is_number_row(lines.peek()); lines.advance()) {
        MatrixCells const cells = cells_before_consensus(lines, layout);
        if (cells.size() != layout.size)
            lines.fail(
                fmt::format("{} cells in a row, not {}; expected {}a number for each of the four bases",
                            cells.size(), layout.size, layout.position ? "the position and " : ""));
        std::vector<double>& row = grid.rows.emplace_back();
        for (std::size_t const column : layout.bases)
            row.push_back(checked_count(cells[column], lines));
        check_width(grid.rows.size(), lines);
        if (!layout.position)
            continue;
        std::optional<double> const position = parse_number<double>(cells[*layout.position]);
        if (!position || (previous && !follows(*previous, *position)))
            lines.fail(fmt::format(
                "a row for position {}; the positions must be numbered in order, with none missing",
                quote(cells[*layout.position])));
        previous = position;
    }
}

/// See `Grid::line_after_gap`. Only unnumbered rows for positions could join two matrices unnoticed.
std::optional<std::uint64_t> find_gap(MatrixLines& lines) {
    if (matrix_cells(lines.peek()).size() != 4)
        return std::nullopt;
    for (std::size_t row = 2; row <= matrix_width_limit && is_number_row(lines.peek(row)); ++row) {
        std::uint64_t const step = lines.number(row) - lines.number(row - 1);
        if (std::uint64_t const first_step = lines.number(1) - lines.number(0); step != first_step)
            return lines.number(step > first_step ? row : 1);
    }
    return std::nullopt;
}

/// Rows with no letters above or before them. Their shape tells what they are, unless it fits both meanings.
void read_unmarked_rows(MatrixLines& lines, std::string_view id, Grid& grid) {
    std::size_t count = 0;
    while (count <= matrix_width_limit && is_number_row(lines.peek(count)))
        ++count;
    if (count == 0)
        lines.fail(fmt::format("matrix {} has no rows of numbers", quote(id)));
    MatrixCells const first = checked_cells(lines);
    bool const has_consensus = (first.size() == 5 || first.size() == 6) && is_lone_letter(first.back());
    // Two rows are enough to begin: a later row out of order then gets a message of its own.
    bool const may_be_positions = first.size() == 4 || are_numbered(lines, count == 4 ? 4 : 2, 5);
    if (has_consensus || (may_be_positions && count != 4)) {
        grid.line_after_gap = find_gap(lines);
        return read_position_rows(lines, {}, grid);
    }
    if (!may_be_positions)
        return read_base_rows(lines, id, grid);
    for (; grid.rows.size() < 4; lines.advance())
        check_same_size(grid.rows.emplace_back(counts_of(checked_cells(lines), lines)).size(), first.size(),
                        lines);
}

} // namespace

std::optional<std::size_t> base_of(std::string_view cell) {
    if (cell.size() != 1 || !is_one_of(to_upper(cell[0]), "ACGTU"))
        return std::nullopt;
    return std::min<std::size_t>(std::string_view{"ACGTU"}.find(to_upper(cell[0])), 3);
}

bool is_number_row(std::string_view line) {
    MatrixCells const cells = matrix_cells(line);
    if (cells.empty() || line.starts_with('>'))
        return false;
    auto const numbers = static_cast<std::size_t>(std::count_if(
        cells.begin(), cells.end(), [](auto cell) { return is_number(cell) || is_missing_number(cell); }));
    bool const has_digits_first = is_digit(cells[0][0]) && cells.size() >= 4;
    bool const has_base_first =
        begins_with_letter(cells) && cells.size() > 1 && (numbers > 0 || is_digit(cells[1][0]));
    return 2 * numbers > cells.size() || is_number(cells[0]) || has_digits_first || has_base_first;
}

bool is_letter_header(std::string_view line) {
    MatrixCells const cells = matrix_cells(line);
    auto const letters = static_cast<std::size_t>(std::count_if(cells.begin(), cells.end(), is_lone_letter));
    // The position, the consensus and the information may have titles too.
    return !line.starts_with('>') && letters >= 4 &&
           letters + (cells[0] == "P0" || cells[0] == "PO" ? 3 : 2) >= cells.size();
}

bool begins_grid(MatrixLines& lines, std::size_t distance) {
    std::string_view const line = lines.peek(distance);
    return is_number_row(line) || is_letter_header(line) ||
           is_position_header(line, lines.peek(distance + 1));
}

double checked_count(std::string_view cell, MatrixLines& lines) {
    std::optional<double> const value = parse_number<double>(cell);
    // The bound keeps sums of counts finite.
    constexpr double largest = 1e100;
    if (value && *value < 0)
        lines.fail(fmt::format("expected a number of 0 or more, not {}: {}", quote(cell), no_log_odds));
    if (!value || !(*value <= largest))
        lines.fail(fmt::format("expected a number of 0 or more, not {}", quote(cell)));
    return *value;
}

std::vector<std::string_view> checked_cells(MatrixLines& lines) {
    std::string_view const line = lines.peek();
    // Commas separate the counts only if nothing else does.
    MatrixCells const parts = split(line, " \t;");
    auto const has_inner_comma = [](std::string_view part) {
        return is_one_of(',', part.substr(0, part.size() - 1)) && (is_digit(part[0]) || part[0] == '-');
    };
    if (std::count_if(parts.begin(), parts.end(), has_inner_comma) > (parts.size() > 2 ? 0 : 1))
        lines.fail("a comma inside a number; write decimal points, and no thousands separators");
    if (contains(line, ",,") || contains(line, ";;"))
        lines.fail("an empty cell among the numbers; write 0 in it, or delete its column");
    if (is_one_of('[', line) && !is_one_of(']', line))
        lines.fail("the row is cut short: its ']' is missing");
    return matrix_cells(line);
}

void check_width(std::size_t width, MatrixLines& lines) {
    if (width == 0 || width > matrix_width_limit)
        lines.fail(fmt::format("a matrix of {} positions; it needs from 1 to {}", width, matrix_width_limit));
}

Grid read_grid(MatrixLines& lines, std::string_view id) {
    Grid grid{.line = lines.number()};
    if (is_position_header(lines.peek(), lines.peek(1)))
        lines.advance();
    if (is_letter_header(lines.peek())) {
        read_position_rows(lines, read_letter_header(lines), grid);
    } else if (has_consensus_first(lines)) {
        read_position_rows(lines, {.size = 5, .bases = {1, 2, 3, 4}}, grid);
    } else if (is_number_row(lines.peek()) && begins_with_letter(matrix_cells(lines.peek()))) {
        read_base_rows(lines, id, grid);
    } else {
        read_unmarked_rows(lines, id, grid);
    }
    return grid;
}

bool is_about_one(double sum) {
    constexpr double rounding_allowed = 0.05;
    return std::abs(sum - 1) <= rounding_allowed;
}

} // namespace motifgrep
