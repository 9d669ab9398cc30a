#include "pattern/sheet.hpp"

#include "support/text.hpp"

#include <algorithm>
#include <array>

namespace motifgrep {
namespace {

/// The first `separator` outside quotes. A comma inside brackets belongs to a repeat, as in `x(2,4)`.
std::size_t find_separator(std::string_view row, char separator) {
    bool const is_quoted = trim_front(row).starts_with('"');
    bool is_in_quotes = false;
    int depth = 0;
    for (std::size_t position = 0; position < row.size(); ++position) {
        char const letter = row[position];
        if (letter == '"' && is_quoted)
            is_in_quotes = !is_in_quotes;
        else if (is_in_quotes)
            continue;
        else if (letter == separator && (depth <= 0 || separator != ','))
            return position;
        else
            depth += (letter == '(' || letter == '{' ? 1 : 0) - (letter == ')' || letter == '}' ? 1 : 0);
    }
    return std::string_view::npos;
}

std::string unquote(std::string_view cell) {
    constexpr std::string_view no_break_space = "\xC2\xA0";
    for (cell = trim(cell); cell.starts_with(no_break_space);)
        cell = trim(cell.substr(no_break_space.size()));
    while (cell.ends_with(no_break_space))
        cell = trim(cell.substr(0, cell.size() - no_break_space.size()));
    if (cell.size() < 2 || cell.front() != '"' || cell.back() != '"')
        return std::string{cell};
    std::string text;
    for (std::size_t position = 1; position + 1 < cell.size(); position += cell[position] == '"' ? 2U : 1U)
        text += cell[position];
    return std::string{trim(text)};
}

} // namespace

std::vector<std::string> cells_of(std::string_view row, bool may_use_commas) {
    char separator = '\t';
    if (may_use_commas && !is_one_of('\t', trim(row)))
        separator = find_separator(row, ';') != std::string_view::npos ? ';' : ',';
    std::vector<std::string> cells;
    while (!row.empty()) {
        std::size_t const end = std::min(find_separator(row, separator), row.size());
        if (std::string cell = unquote(row.substr(0, end)); !cell.empty() || !cells.empty())
            cells.push_back(std::move(cell));
        row.remove_prefix(std::min(end + 1, row.size()));
    }
    while (!cells.empty() && cells.back().empty())
        cells.pop_back();
    return cells;
}

bool is_column_title(std::string_view cell) {
    constexpr std::array<std::string_view, 17> titles{
        "PATTERN", "PATTERNS", "SEQUENCE", "SEQUENCES", "SEQ",   "MOTIF",   "MOTIFS", "PRIMER", "PRIMERS",
        "SITE",    "OLIGO",    "GUIDE",    "BARCODE",   "REGEX", "PEPTIDE", "NAME",   "ADAPTER"};
    // "Primer sequence" and "Sequence (5'-3')" are titles too.
    std::string const upper = to_upper(cell.substr(0, cell.find(" (")));
    std::vector<std::string_view> const words = split(upper, " _");
    bool const is_short = words.size() == 1 || (words.size() == 2 && words.back() != "PEPTIDE");
    return is_short && std::find(titles.begin(), titles.end(), words.back()) != titles.end();
}

} // namespace motifgrep
