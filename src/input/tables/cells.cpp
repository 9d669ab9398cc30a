#include "input/tables/cells.hpp"

#include "support/text.hpp"

#include <algorithm>

namespace motifgrep {
namespace {

/// Tracks whether a position in a row is inside quotes. A quote opens only at the start of a cell, since `5"`
/// may be a name.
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

} // namespace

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

char separator_of(std::string_view row) {
    for (char const separator : {'\t', ',', ';', ' '})
        if (is_one_of(separator, row) && cells_of(row, separator).size() > 1)
            return separator;
    return '\t';
}

bool is_empty_row(std::string_view row) {
    return consists_of("\t,; \"", row);
}

} // namespace motifgrep
