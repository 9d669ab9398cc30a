#include "pattern/sheet.hpp"

#include "support/text.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <utility>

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
            depth += (is_one_of(letter, "({[") ? 1 : 0) - (is_one_of(letter, ")}]") ? 1 : 0);
    }
    return std::string_view::npos;
}

std::string unquote(std::string_view cell) {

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

/// Trimmed, unquoted, and less the empty ones at either end.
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

/// Whether a word of the cell is among `words`, in any case.
bool has_word_of(std::string_view words, std::string_view cell) {
    std::string const upper = to_upper(cell);
    std::vector<std::string_view> const own = split(upper, " _-(");
    std::vector<std::string_view> const known = split(words);
    return std::find_first_of(own.begin(), own.end(), known.begin(), known.end()) != own.end();
}

constexpr std::string_view name_titles =
    "NAME NAMES ID LABEL SAMPLE ENZYME PRIMER GUIDE OLIGO GENE PROTEIN MOTIF ADAPTER BARCODE";
constexpr std::string_view pattern_titles = "PATTERN PATTERNS SEQUENCE SEQUENCES SEQ MOTIF MOTIFS PRIMER "
                                            "PRIMERS SITE OLIGO GUIDE BARCODE REGEX PEPTIDE NAME ADAPTER";

} // namespace

void Sheet::add(std::string_view row, std::uint64_t line) {
    bool const is_sequence = subject_ != Subject::free_text;
    if (is_sequence && trim(row).starts_with('>'))
        throw Fault(line, "a FASTA header, but the lines above it are no FASTA");
    std::vector<std::string> const cells = cells_of(row, is_sequence);
    bool const is_comment =
        cells.size() == 1 && (cells[0].starts_with('#') || (is_sequence && row.starts_with('!')));
    if (cells.empty() || is_comment || (is_at_first_row_ && row.starts_with("sep=")))
        return;
    if (cells.size() > 2)
        throw Fault(line, fmt::format("{} columns; give a pattern, or a name and a pattern", cells.size()));
    // A name with its pattern missing must not pass for a pattern.
    if (cells.size() == 1 && columns_ == 2 &&
        is_one_of(row[row.find_last_not_of(' ')], is_sequence ? "\t,;" : "\t"))
        throw Fault(line, fmt::format("{} has no pattern beside it", quote(cells[0])));
    if (columns_ != 0 && columns_ != cells.size())
        doubt_once(has_doubted_columns_, line,
                   "some rows have a name and some have none; a lone cell is taken as a pattern");
    columns_ = cells.size();
    if (std::exchange(is_at_first_row_, false) && skips_as_title(cells, line))
        return;
    constexpr std::size_t longer_than_tata = 5;
    if (is_sequence && cells.size() == 2 && cells[0].size() >= longer_than_tata &&
        consists_of("ACGTUN", cells[0]) && cells[0] != cells[1])
        doubt_once(has_doubted_name_, line,
                   "the first column looks like a pattern, but is taken as the name of the second");
    patterns_.add(cells.back(), cells.size() == 2 ? std::string_view{cells[0]} : "", line);
}

/// Only a row whose two cells are both plain titles is skipped in silence: any word may be a peptide.
bool Sheet::skips_as_title(std::vector<std::string> const& cells, std::uint64_t line) {
    std::string const& pattern = cells.back();
    bool const is_free_text = subject_ == Subject::free_text;
    bool const titles_patterns =
        has_word_of(pattern_titles, pattern) && !(is_free_text && is_one_of(' ', pattern));
    bool const titles_names = cells.size() == 2 && has_word_of(name_titles, cells[0]);
    if (titles_names && titles_patterns)
        return true;
    bool const is_prose = !is_free_text && std::any_of(pattern.begin(), pattern.end(), is_lower) &&
                          pattern.find_first_of("[{(<*+|\\") == std::string::npos &&
                          !consists_of("ACGTURYSWKMBDHVNX-", to_upper(pattern));
    // As a title, "dna" has only the letters of DNA, and so have a few more.
    bool const is_word =
        is_prose || (!is_free_text && is_lower(pattern.back()) && has_word_of("DNA RNA TAG", pattern));
    bool const is_title = cells.size() == 1 ? titles_patterns : is_word && (titles_names || titles_patterns);
    if (is_title)
        doubts_.push_back(fmt::format("line {}: skipped as a title row", line));
    return is_title;
}

void Sheet::doubt_once(bool& has_doubted, std::uint64_t line, std::string_view text) {
    if (!std::exchange(has_doubted, true))
        doubts_.push_back(fmt::format("line {}: {}", line, text));
}

} // namespace motifgrep
