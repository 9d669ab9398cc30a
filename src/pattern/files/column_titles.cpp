#include "pattern/files/column_titles.hpp"

#include "support/text.hpp"

#include <algorithm>

namespace motifgrep {

bool has_word_of(std::string_view words, std::string_view cell) {
    constexpr std::size_t longest_title = 100;
    std::string const upper = to_upper(cell.substr(0, longest_title));
    std::vector<std::string_view> const own = split(upper, " _-(.");
    std::vector<std::string_view> const known = split(words);
    return std::find_first_of(own.begin(), own.end(), known.begin(), known.end()) != own.end();
}

bool is_wanted_title(std::string_view title, std::string_view wanted) {
    return !wanted.empty() && !parse_number<std::size_t>(wanted) && to_upper(title) == to_upper(wanted);
}

} // namespace motifgrep
