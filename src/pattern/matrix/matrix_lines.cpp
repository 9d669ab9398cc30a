#include "pattern/matrix/grid.hpp"

#include "support/text.hpp"

#include <algorithm>
#include <array>

namespace motifgrep {
namespace {

constexpr std::string_view padding = " \t,;";

std::string_view without_padding(std::string_view text) {
    text.remove_prefix(std::min(text.find_first_not_of(padding), text.size()));
    return text.substr(0, text.find_last_not_of(padding) + 1);
}

/// A row with quoted cells becomes one with tabs, so that a comma inside quotes stays apart from one outside.
std::string unquoted(std::string_view row) {
    if (!row.starts_with('"') && !contains(row, ",\"") && !contains(row, ";\"") && !contains(row, "\t\""))
        return std::string{row};
    std::string_view const separators = is_one_of('\t', row) ? "" : contains(row, ";\"") ? ";" : ",;";
    std::string text;
    bool is_in_quotes = false;
    for (char const letter : row) {
        if (letter == '"')
            is_in_quotes = !is_in_quotes;
        else
            text += !is_in_quotes && is_one_of(letter, separators) ? '\t' : letter;
    }
    return text;
}

std::string tidied(std::string_view line) {
    std::string text = unquoted(trim(line));
    for (std::size_t place = 0; (place = text.find(no_break_space, place)) != std::string::npos;)
        text.erase(place, no_break_space.size() - 1)[place] = ' ';
    return std::string{without_padding(text)};
}

/// A formula that failed begins with `#` too, and its row must not vanish.
bool is_comment(std::string_view text) {
    constexpr std::array failures{"#N/A", "#DIV/0!", "#VALUE!", "#REF!", "#NUM!", "#NAME?"};
    return text.starts_with('#') && std::none_of(failures.begin(), failures.end(),
                                                 [&](char const* word) { return text.starts_with(word); });
}

} // namespace

std::string_view MatrixLines::peek(std::size_t distance) {
    while (ahead_.size() <= distance) {
        std::optional<std::string_view> const line = file_.next_line();
        if (!line)
            return {};
        std::string text = tidied(*line);
        if (!text.empty() && !is_comment(text) && !(file_.line_number() == 1 && text.starts_with("sep=")))
            ahead_.push_back({std::move(text), file_.line_number()});
    }
    return ahead_[distance].text;
}

void MatrixLines::advance() {
    if (!is_at_end())
        ahead_.pop_front();
}

std::uint64_t MatrixLines::number(std::size_t distance) {
    return peek(distance).empty() ? std::max<std::uint64_t>(file_.line_number(), 1) : ahead_[distance].number;
}

void MatrixLines::fail(std::string const& cause) {
    throw Fault(number(), cause);
}

std::vector<std::string_view> matrix_cells(std::string_view line) {
    return split(line, " \t[]|:,;\"");
}

std::optional<std::string_view> text_after(std::string_view key, std::string_view line) {
    if (!line.starts_with(key) || (line.size() > key.size() && !is_one_of(line[key.size()], padding)))
        return std::nullopt;
    return without_padding(line.substr(key.size()));
}

} // namespace motifgrep
