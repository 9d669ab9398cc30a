#include "pattern/sheet/column_titles.hpp"

#include "support/text.hpp"

#include <algorithm>

namespace motifgrep {
namespace {

constexpr std::size_t longest_title = 100;

} // namespace

bool is_word_of(std::string_view words, std::string_view cell) {
    std::vector<std::string_view> const known = split(words);
    return std::count(known.begin(), known.end(), to_upper(cell.substr(0, longest_title))) != 0;
}

bool has_word_of(std::string_view words, std::string_view cell) {
    std::string const upper = to_upper(cell.substr(0, longest_title));
    std::vector<std::string_view> const own = split(upper, " _-(.");
    std::vector<std::string_view> const known = split(words);
    return std::find_first_of(own.begin(), own.end(), known.begin(), known.end()) != own.end();
}

bool has_part_of(std::string_view words, std::string_view title) {
    std::string parts;
    for (char const letter : title.substr(0, longest_title)) {
        bool const begins_part =
            !parts.empty() &&
            (is_digit(letter) ? is_letter(parts.back()) : is_lower(parts.back()) && !is_lower(letter));
        parts.append(begins_part ? " " : "") += letter;
    }
    return has_word_of(words, title) || has_word_of(words, parts);
}

bool is_title_of_protein_names(std::string_view cell) {
    std::vector<std::string_view> const words = split(cell.substr(0, longest_title), " _-.");
    return !words.empty() && words.size() <= 2 &&
           std::all_of(words.begin(), words.end(), [](std::string_view word) {
               return is_word_of("NAME NAMES PROTEIN PROTEINS PRODUCT PRODUCTS", word);
           });
}

bool is_wanted_title(std::string_view title, std::string_view wanted) {
    return !wanted.empty() && !parse_number<std::size_t>(wanted) && to_upper(title) == to_upper(wanted);
}

} // namespace motifgrep
