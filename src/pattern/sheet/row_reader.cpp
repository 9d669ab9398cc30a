#include "pattern/sheet/stages.hpp"

#include "pattern/sheet/cell_content.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

namespace motifgrep {
namespace {

/// Splits a cell at its last blank into a name and a pattern. Patterns may contain blanks, so it splits only
/// if the words before the blank cannot be part of one.
Cells split_at_blank(std::string const& cell, Subject subject) {
    std::size_t const blank = cell.rfind(' ');
    std::string const name{trim(std::string_view{cell}.substr(0, blank))};
    std::string const pattern = cell.substr(blank + 1);
    std::vector<std::string_view> const words = split(name);
    bool const is_name = std::all_of(words.begin(), words.end(), [&](std::string_view word) {
        return content_of(word, subject) < CellContent::short_motif && !is_one_of('\'', word);
    });
    if (is_name &&
        content_of(pattern, subject) >= (words.size() == 1 ? CellContent::short_motif : CellContent::bases))
        return {name, pattern};
    return {cell};
}

/// primersearch and ipcress separate the name and the primers of a pair by any blanks. Gives nothing unless
/// the line has two primers of at least `shortest` letters.
Cells split_between_primers(std::string_view text, std::size_t shortest) {
    std::vector<std::string_view> const words = split(text);
    auto const is_primer = [&](std::string_view word) {
        return word.size() >= shortest && content_of(word, Subject::sequence) >= CellContent::long_motif;
    };
    if (std::count_if(words.begin(), words.end(), is_primer) != 2)
        return {};
    auto const first = std::find_if(words.begin(), words.end(), is_primer);
    Cells cells{first, words.end()};
    if (first != words.begin())
        cells.insert(cells.begin(), fmt::format("{}", fmt::join(words.begin(), first, " ")));
    return cells;
}

} // namespace

/// The separator is the one that most of the first lines have.
RowReader::RowReader(PatternLines& lines, PatternFileOptions const& options)
    : lines_{lines}, options_{options} {
    while (lines.peek() && lines.peek()->text.starts_with("sep="))
        lines.next();
    std::vector<std::string_view> first;
    for (std::size_t size = 0; (size < sheet_sample_size || first.size() < 2) && lines.peek(first.size());)
        size += first.emplace_back(lines.peek(first.size())->text).size();
    std::ptrdiff_t most_rows = 0;
    for (char const separator : std::string_view{may_have_commas() ? "\t;," : "\t"}) {
        std::ptrdiff_t const rows = std::count_if(first.begin(), first.end(), [&](std::string_view text) {
            return is_one_of(separator, text) && packed(cells_of(text, separator)).size() > 1;
        });
        if (rows > most_rows) {
            most_rows = rows;
            separator_ = separator;
        }
    }
    if (most_rows == 0 && options.takes_pairs && !first.empty() &&
        !split_between_primers(first.back(), 0).empty())
        separator_ = ' ';
}

/// In free text, commas and semicolons are part of the patterns, unless the user or a title shows that there
/// are columns.
bool RowReader::may_have_commas() const {
    if (lines_.file().is_workbook() || !lines_.peek())
        return false;
    if (!options_.is_free_text() || !options_.column.empty() || !options_.name_column.empty())
        return true;
    std::string_view const first = lines_.peek()->text;
    Cells const titles = cells_of(first, separator_of(first));
    return options_.subject == Subject::name && is_one_of(separator_of(first), ",;") &&
           !contains(first, ", ") && std::any_of(titles.begin(), titles.end(), is_title_of_protein_names);
}

std::optional<SheetRow> RowReader::next() {
    while (std::optional<PatternLines::Line> const line = lines_.next()) {
        std::string_view const text = with_continuation(*line);
        if (!options_.is_free_text() && trim(text).starts_with('>'))
            throw Fault(line->number, "a FASTA header, but the lines above it are not FASTA");
        if (Cells cells = cells_in(text); !cells.empty())
            return SheetRow{
                std::move(cells), line->number,
                is_one_of(text[text.find_last_not_of(' ')], options_.is_free_text() ? "\t" : "\t,;")};
    }
    return std::nullopt;
}

/// A cell in quotes may go on in the next lines.
std::string_view RowReader::with_continuation(PatternLines::Line line) {
    constexpr std::uint64_t most_lines_in_a_cell = 20;
    if (options_.is_free_text() || !has_open_quote(line.text))
        return line.text;
    for (joined_ = line.text; has_open_quote(joined_);) {
        std::optional<PatternLines::Line> const more = lines_.next();
        if (!more || more->number - line.number > most_lines_in_a_cell)
            throw Fault(line.number, "a quote is not closed");
        joined_.append(" ").append(more->text);
    }
    return joined_;
}

/// Splits a row into cells. A comment has none.
Cells RowReader::cells_in(std::string_view text) const {
    // Vendors print a primer in groups of up to ten bases.
    constexpr std::size_t longer_than_a_group = 11;
    bool const is_sequence = !options_.is_free_text();
    Cells cells = cells_of(text, separator_);
    // A row that lacks the sheet's separator may have another.
    for (char const other : {'\t', ';', ','})
        if (is_sequence && cells.size() == 1 && is_one_of(other, cells[0]) && !lines_.file().is_workbook())
            cells = cells_of(text, other);
    if (options_.takes_pairs && is_one_of('\t', text) && is_one_of(' ', text)) {
        // Only the shapes of primersearch and ipcress, so that a sheet's notes are not taken apart.
        Cells words = split_between_primers(text, longer_than_a_group);
        if ((words.size() == 3 ||
             (words.size() == 5 && is_whole_number(words[3]) && is_whole_number(words[4]))) &&
            words.size() > cells.size())
            return words;
    }
    if (cells.size() != 1)
        return cells;
    if (cells[0].starts_with('#') || (is_sequence && text.starts_with('!')) || is_empty_row(text))
        return {};
    return is_sequence && is_one_of(' ', cells[0]) ? split_at_blank(cells[0], options_.subject) : cells;
}

} // namespace motifgrep
