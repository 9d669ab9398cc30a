#include "support/text.hpp"

#include <fmt/core.h>

#include <algorithm>

namespace motifgrep {

std::string to_upper(std::string_view text) {
    std::string upper{text};
    for (char& letter : upper)
        letter = to_upper(letter);
    return upper;
}

std::vector<std::string_view> split(std::string_view text, std::string_view separators) {
    std::vector<std::string_view> parts;
    for (std::size_t begin = 0; begin < text.size();) {
        std::size_t const end = std::min(text.find_first_of(separators, begin), text.size());
        if (end > begin)
            parts.push_back(text.substr(begin, end - begin));
        begin = end + 1;
    }
    return parts;
}

std::string describe(char letter) {
    if (is_visible(letter) || letter == ' ')
        return fmt::format("'{}'", letter);
    return fmt::format("byte 0x{:02X}", byte_of(letter));
}

std::string quote(std::string_view text) {
    constexpr std::size_t longest_shown = 60;
    return fmt::format("'{}{}'", text.substr(0, longest_shown), text.size() > longest_shown ? "..." : "");
}

} // namespace motifgrep
