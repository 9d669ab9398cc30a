#include "regions/bed_file.hpp"

#include "input/tables/cells.hpp"
#include "input/text_file.hpp"
#include "support/fault.hpp"

#include <fmt/format.h>

#include <cmath>

namespace motifgrep {
namespace {

/// R writes 100000 as 1e+05, and pandas as 100000.0 if its column has a gap.
std::optional<std::size_t> position_in(Cells const& cells, std::size_t column) {
    constexpr double largest_exact = 9e15;
    if (column >= cells.size())
        return std::nullopt;
    if (std::optional<std::size_t> const whole = parse_number<std::size_t>(cells[column]))
        return whole;
    double const number = parse_number<double>(cells[column]).value_or(-1);
    if (!(number >= 0 && number <= largest_exact) || number != std::floor(number))
        return std::nullopt;
    return static_cast<std::size_t>(number);
}

/// R titles its columns V1, V2 and so on if they have no names.
bool is_header_row(Cells const& cells) {
    return cells.size() >= 3 && (contains(to_upper(cells[1]), "START") || cells[1] == "V2");
}

/// Counts the empty cells at the end of a row, which `Cells` leaves out.
std::size_t empty_cells_at_end(std::string_view row) {
    for (std::size_t count = 0;; ++count) {
        row.remove_suffix(row.ends_with("\"\"") ? 2 : 0);
        if (row.empty() || !is_one_of(row.back(), ",;\t"))
            return count;
        row.remove_suffix(1);
    }
}

/// Detects the column of row names that R and pandas may write first. The header has no title for it.
struct RowNames {
    std::size_t titles = 0;
    bool has_empty_title = false;

    [[nodiscard]] bool are_in(std::string_view line, Cells const& cells) const {
        if (has_empty_title && cells.size() > 3 && !is_one_of(line.front(), ",;\t") &&
            cells.size() + empty_cells_at_end(line) == titles + 1)
            return true;
        // A header may also just leave out the last column.
        return titles != 0 && cells.size() == titles + 1 &&
               (has_empty_title || trim(line).starts_with('"') || !position_in(cells, 1));
    }
};

/// Which columns hold the name and the strand. BED fixes them, but a table from R has the width where BED has
/// the name.
struct Layout {
    static constexpr std::size_t none = SIZE_MAX;

    std::size_t name = 3;
    std::optional<std::size_t> strand;

    static Layout of_header(Cells const& titles) {
        Layout layout;
        for (std::size_t column = 3; column < titles.size(); ++column) {
            std::string const title = to_upper(titles[column]);
            if (title == "STRAND")
                layout.strand = column;
            if (title == "NAME")
                layout.name = column;
            else if (column == 3 && (title == "WIDTH" || title == "LENGTH" || title == "SCORE"))
                layout.name = none;
        }
        return layout;
    }

    /// A row of fewer than six columns may end in its strand. Ensembl writes strands as 1 and -1.
    void fill(GivenRegion& region, Cells const& cells) const {
        constexpr std::size_t sixth = 5;
        std::size_t const column = strand.value_or(std::min(sixth, cells.size() - 1));
        std::string_view const sign = column < cells.size() ? std::string_view{cells[column]} : "";
        bool const may_be_number = strand || column == sixth;
        if (sign == "+" || (may_be_number && sign == "1"))
            region.strand = Strand::plus;
        else if (sign == "-" || (may_be_number && sign == "-1"))
            region.strand = Strand::minus;
        bool const is_strand = name == column && (strand || region.strand != Strand::both);
        if (name < cells.size() && cells[name] != "." && !is_strand)
            region.name = cells[name];
    }
};

/// Drops empty cells as padding. If the first three cells are filled, the row is not padded, and empty cells
/// are kept as missing values.
Cells unpadded(Cells cells, char separator) {
    return separator == ' ' || cells.size() < 3 || cells[0].empty() || cells[1].empty() || cells[2].empty()
               ? packed(std::move(cells))
               : std::move(cells);
}

/// The fast path, which reuses the cells' memory. Returns false if a row has quotes, blanks, padding or under
/// three cells.
bool split_plain_row(std::string_view row, Cells& cells) {
    std::size_t count = 0;
    for (std::size_t begin = 0, end = 0; begin < row.size(); begin = ++end) {
        for (; end < row.size() && row[end] != '\t'; ++end)
            if (static_cast<signed char>(row[end]) <= '"')
                return false;
        if (begin == end)
            return false;
        cells.resize(std::max(cells.size(), ++count));
        cells[count - 1].assign(row.substr(begin, end - begin));
    }
    cells.resize(count);
    return count >= 3;
}

/// Splits at the first separator that gives three cells. A name may hold a comma where blanks separate the
/// columns, and the other way round.
void split_row(std::string_view row, Cells& cells) {
    if (split_plain_row(row, cells))
        return;
    auto const fits_blanks = [&] {
        bool const has_positions = position_in(cells, 2) && (position_in(cells, 1) || position_in(cells, 3));
        return has_positions || row.find_first_of(",;") == std::string_view::npos;
    };
    cells.clear();
    for (char const separator : {'\t', ' ', ',', ';'})
        if (is_one_of(separator, row) &&
            (cells = unpadded(cells_of(row, separator), separator)).size() >= 3 &&
            (separator != ' ' || fits_blanks()))
            break;
}

} // namespace

std::vector<std::string> read_bed_file(std::string const& path,
                                       std::function<void(GivenRegion const&)> const& add) {
    TextFile file{path};
    RowNames row_names;
    Layout layout;
    Cells cells;
    bool has_regions = false;
    while (std::optional<std::string_view> const line = file.next_line()) {
        std::string_view const row = trim(*line);
        if (is_empty_row(row) || row.starts_with('#') || row.starts_with("\"#") || row.starts_with("sep="))
            continue;
        split_row(row, cells);
        if (row_names.are_in(*line, cells))
            cells.erase(cells.begin());
        std::optional<std::size_t> const start = position_in(cells, 1);
        std::optional<std::size_t> const end = position_in(cells, 2);
        if (start && end) {
            if (*start > *end)
                throw Fault(file.line_number(),
                            fmt::format("the start, {}, lies after the end, {}", cells[1], cells[2]));
            GivenRegion region{.record = cells[0], .span = {*start, *end}, .line = file.line_number()};
            layout.fill(region, cells);
            add(region);
            has_regions = true;
        } else if (!has_regions && is_header_row(cells)) {
            row_names = {cells.size(), is_one_of(line->front(), "\t,;") || row.starts_with("\"\"")};
            layout = Layout::of_header(cells);
        } else if (first_word(row) != "track" && first_word(row) != "browser") {
            throw Fault(
                file.line_number(),
                position_in(cells, 3) && position_in(cells, 4)
                    ? "this looks like GFF or GTF, not BED; give it to `--annotation`, and add `--features "
                      "gene` or `--promoters 500`; or convert it with gff2bed"_marked
                    : fmt::format("{} is not a BED line: an id, a start and an end, separated by tabs",
                                  quote(row)));
        }
    }
    return file.warnings();
}

} // namespace motifgrep
