// The formats with at most one line above each matrix: HOMER, JASPAR, HOCOMOCO and plain tables.
#include "pattern/matrix/formats.hpp"
#include "support/text.hpp"

#include <fmt/format.h>

#include <algorithm>

namespace motifgrep {
namespace {

/// The current line less any `>`, with tabs where a spreadsheet put the separator that the next line shows.
std::string title_of(MatrixLines& lines) {
    std::string title{trim(lines.peek().substr(lines.peek().starts_with('>') ? 1 : 0))};
    std::string_view const row = lines.peek(1);
    if (row.find_first_of(" \t") == std::string_view::npos && !is_one_of('\t', title))
        std::replace(title.begin(), title.end(), is_one_of(';', row) ? ';' : ',', '\t');
    return title;
}

CountMatrix named_by_title(std::string_view title) {
    std::string_view const id = first_word(title);
    return {.id = std::string{id}, .name = std::string{trim(title.substr(id.size()))}};
}

/// A consensus, a name, a threshold and maybe statistics. The name may have spaces if tabs separate them.
std::vector<std::string_view> homer_fields(std::string_view title) {
    return split(title, is_one_of('\t', title) ? "\t" : " ");
}

void refuse_gap(Grid const& grid) {
    if (grid.line_after_gap)
        throw Fault(*grid.line_after_gap, "an empty row or a comment splits the rows; if they are one "
                                          "matrix, delete it, and if several, put a line '>name' above each");
}

} // namespace

void refuse_unless_first(MatrixLines& lines, MatrixEntries const& entries) {
    if (entries.list.empty())
        return;
    if (entries.list.back().grid.meaning == RowMeaning::base && is_number_row(lines.peek()))
        lines.fail(fmt::format("a fifth row, with {} cells; a matrix has either four rows or four numbers in "
                               "a row, for A, C, G and T, and each of several has a line '>name' above it",
                               matrix_cells(lines.peek()).size()));
    lines.fail("another matrix begins with no name; put a line '>name' above each matrix");
}

bool begins_homer(MatrixLines& lines) {
    if (!lines.peek().starts_with('>'))
        return false;
    std::string const title = title_of(lines);
    std::vector<std::string_view> const fields = homer_fields(title);
    std::vector<std::string_view> const cells = matrix_cells(lines.peek(1));
    if (fields.size() < 3 || !parse_number<double>(trim(fields[2])) || cells.size() != 4 || base_of(cells[0]))
        return false;
    // A JASPAR name may end in a number too, so the consensus or the first row must also look like HOMER's.
    double sum = 0;
    for (std::string_view const cell : cells)
        sum += parse_number<double>(cell).value_or(0);
    bool const has_consensus = to_upper(fields[0]).find_first_not_of("ACGTURYSWKMBDHVN") == std::string::npos;
    return is_about_one(sum) ? has_consensus || is_one_of('\t', title)
                             : has_consensus && fields[0].size() > 4;
}

void read_homer(MatrixLines& lines, MatrixEntries& entries) {
    std::string const title = title_of(lines);
    std::vector<std::string_view> const fields = homer_fields(title);
    CountMatrix matrix{.id = std::string{trim(fields[1])}};
    // HOMER's own library has ids of the form FACTOR(FAMILY)/EXPERIMENT/Homer.
    if (is_one_of('/', matrix.id))
        matrix.name = matrix.id.substr(0, matrix.id.find_first_of("(/,"));
    lines.advance();
    MatrixEntry& entry = entries.add(std::move(matrix), lines);
    entry.grid.meaning = RowMeaning::position;
    entry.sites = default_sites;
}

bool begins_jaspar(MatrixLines& lines) {
    return lines.peek().starts_with('>');
}

void read_jaspar(MatrixLines& lines, MatrixEntries& entries) {
    CountMatrix matrix = named_by_title(title_of(lines));
    lines.advance();
    entries.add(std::move(matrix), lines);
}

bool begins_untitled_rows(MatrixLines& lines) {
    return begins_grid(lines);
}

void read_untitled_rows(MatrixLines& lines, MatrixEntries& entries) {
    refuse_unless_first(lines, entries);
    refuse_gap(entries.add({}, lines).grid);
}

bool begins_titled_rows(MatrixLines& lines) {
    return begins_grid(lines, 1);
}

void read_titled_rows(MatrixLines& lines, MatrixEntries& entries) {
    // Else a damaged row would split a matrix in two.
    if (!entries.list.empty() && !entries.list.back().has_plain_title)
        lines.fail(fmt::format("expected a row of numbers or a line '>name', not {}", quote(lines.peek())));
    std::string const title = title_of(lines);
    lines.advance();
    MatrixEntry& entry = entries.add(named_by_title(title), lines);
    entry.has_plain_title = true;
    refuse_gap(entry.grid);
    // Above a lone table the line may as well be a caption, so it is no id.
    if (entries.list.size() == 1 && lines.is_at_end())
        entry.matrix = {.id = entries.file_stem, .name = title};
}

} // namespace motifgrep
