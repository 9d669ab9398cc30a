#include "pattern/files/sheet_cells.hpp"

#include "pattern/motif/motif_syntax.hpp"
#include "pattern/motif/tidy.hpp"
#include "support/text.hpp"

#include <algorithm>

namespace motifgrep {
namespace {

/// Follows a row's quotes. One counts only at the start of a cell, since `5"` may be a name.
class Quotes {
public:
    /// Returns whether the letter is a quote or lies in quotes.
    bool take(char letter) {
        bool const is_quote = letter == '"' && (is_open_ || may_open_);
        is_open_ = is_open_ != is_quote;
        may_open_ = is_quote || is_one_of(letter, "\t,;") || (may_open_ && letter == ' ');
        return is_open_ || is_quote;
    }
    [[nodiscard]] bool is_open() const { return is_open_; }

private:
    bool is_open_ = false;
    bool may_open_ = true;
};

/// The first `separator` outside quotes. A comma inside brackets belongs to a repeat, as in `x(2,4)`.
std::size_t find_separator(std::string_view row, char separator) {
    if (std::size_t const first = row.find(separator);
        first == std::string_view::npos || std::none_of(row.begin(), row.begin() + first, [](char letter) {
            return letter == '"' || letter == '(' || letter == '{' || letter == '[';
        }))
        return first;
    Quotes quotes;
    int depth = 0;
    for (std::size_t position = 0; position < row.size(); ++position) {
        char const letter = row[position];
        if (quotes.take(letter))
            continue;
        if (letter == separator && (depth <= 0 || separator != ','))
            return position;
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

/// The letters of the cell, if it is a well-formed pattern.
std::optional<std::string> letters_of_pattern(std::string_view cell, Subject subject) try {
    std::string text{cell};
    if (subject == Subject::sequence_expression) {
        bool is_in_count = false;
        for (char const letter : cell) {
            is_in_count = letter == '{' || (is_in_count && letter != '}');
            if (!is_in_count && !is_letter(letter) && !is_one_of(letter, "[](){}|.*+?^$\\:"))
                return std::nullopt;
        }
    } else if (!is_plain(cell, Alphabet::protein)) {
        // As a peptide, "KDEL*" is fine, and only as DNA may an oligo carry a dye.
        bool const is_peptide =
            cell.find_first_of("EFLPQ") != std::string_view::npos && !is_one_of('\'', cell);
        text = tidy_motif(cell, is_peptide ? Alphabet::protein : Alphabet::dna).text;
        parse_motif(text);
    }
    std::erase_if(text, [](char letter) { return !is_letter(letter); });
    return text;
} catch (Fault const&) {
    return std::nullopt;
}

} // namespace

std::size_t SheetRow::filled() const {
    return cells.size() - static_cast<std::size_t>(std::count(cells.begin(), cells.end(), ""));
}

Cells packed(Cells cells) {
    std::erase(cells, "");
    return cells;
}

Cells cells_of(std::string_view row, char separator) {
    Cells cells;
    while (!row.empty()) {
        std::size_t const end = std::min(find_separator(row, separator), row.size());
        cells.push_back(unquote(row.substr(0, end)));
        row.remove_prefix(std::min(end + 1, row.size()));
    }
    while (!cells.empty() && cells.back().empty())
        cells.pop_back();
    return cells;
}

bool has_open_quote(std::string_view row) {
    Quotes quotes;
    if (is_one_of('"', row))
        for (char const letter : row)
            quotes.take(letter);
    return quotes.is_open();
}

Content content_of(std::string_view cell, Subject subject) {
    constexpr std::size_t longer_than_tata = 5;
    constexpr std::size_t longer_than_a_gene = 7;
    constexpr std::size_t too_many_for_a_word = 10;
    if (subject == Subject::free_text)
        return Content::other;
    std::optional<std::string> const pattern = letters_of_pattern(cell, subject);
    std::string const letters = to_upper(pattern.value_or(std::string{cell}));
    auto const bases = static_cast<std::size_t>(std::count_if(
        letters.begin(), letters.end(), [](char letter) { return is_one_of(letter, "ACGTUN"); }));
    bool const is_mostly_bases = 10 * bases >= 6 * letters.size();
    // A primer with a slip in it is still meant as the pattern, and must get its error.
    if (!pattern || letters.empty())
        return is_mostly_bases && bases >= too_many_for_a_word ? Content::bases : Content::other;
    bool const is_dna = consists_of("ACGTURYSWKMBDHVNXI", letters);
    if (is_dna && is_mostly_bases && letters.size() >= longer_than_tata)
        return Content::bases;
    auto const is_small = [](char letter) { return is_lower(letter) && letter != 'x'; };
    if (std::any_of(pattern->begin(), pattern->end(), is_small) && (!is_dna || !is_mostly_bases))
        return Content::other;
    return letters.size() >= longer_than_a_gene ? Content::long_motif : Content::short_motif;
}

} // namespace motifgrep
