#include "support/text.hpp"

#include <fmt/format.h>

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

std::size_t character_size(std::string_view text) {
    unsigned const first = byte_of(text.front());
    std::size_t const size = 2 + (first >= 0xE0 ? 1U : 0U) + (first >= 0xF0 ? 1U : 0U);
    if (first < 0xC2 || first > 0xF4 || text.size() < size)
        return 0;
    unsigned point = first & (0x7FU >> size);
    for (char const next : text.substr(1, size - 1)) {
        if ((byte_of(next) & 0xC0U) != 0x80)
            return 0;
        point = point << 6U | (byte_of(next) & 0x3FU);
    }
    bool const is_too_long = (size == 3 && point < 0x800) || (size == 4 && point < 0x10000);
    return is_too_long || (point >= 0xD800 && point < 0xE000) || point > 0x10FFFF ? 0 : size;
}

bool is_utf8(std::string_view text) {
    for (std::size_t size = 0; !text.empty(); text.remove_prefix(size))
        if ((size = byte_of(text.front()) < 0x80 ? 1 : character_size(text)) == 0)
            return false;
    return true;
}

std::string as_utf8(std::string_view text) {
    std::string result;
    while (!text.empty()) {
        unsigned const first = byte_of(text.front());
        std::size_t const size = first < 0x80 ? 1 : character_size(text);
        if (size == 0)
            result += {static_cast<char>(0xC0U | first >> 6U), static_cast<char>(first & 0xBFU)};
        result += text.substr(0, size);
        text.remove_prefix(std::max<std::size_t>(size, 1));
    }
    return result;
}

std::string describe(char letter) {
    if (is_visible(letter) || letter == ' ')
        return fmt::format("'{}'", letter);
    return fmt::format("byte 0x{:02X}", byte_of(letter));
}

std::string without_zero_bytes(std::string_view text) {
    std::string result;
    for (char const letter : text)
        result += letter == '\0' ? std::string{"\\x00"} : std::string{letter};
    return result;
}

std::string counted(std::uint64_t count, std::string_view noun) {
    return fmt::format("{} {}{}", count, noun, count == 1 ? "" : "s");
}

std::string quote(std::string_view text, std::size_t longest_shown) {
    return fmt::format("'{}{}'", without_zero_bytes(text.substr(0, longest_shown)),
                       text.size() > longest_shown ? "..." : "");
}

} // namespace motifgrep
