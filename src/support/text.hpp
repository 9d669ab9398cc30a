#pragma once

#include <algorithm>
#include <charconv>
#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

// Helpers for text. Those of <cctype> depend on the locale and are undefined for negative chars.
namespace motifgrep {

inline constexpr std::string_view byte_order_mark = "\xEF\xBB\xBF";
inline constexpr std::string_view no_break_space = "\xC2\xA0";

constexpr std::uint8_t byte_of(char letter) {
    return static_cast<std::uint8_t>(letter);
}
constexpr bool is_blank(char letter) {
    return letter == ' ' || letter == '\t';
}
constexpr bool is_digit(char letter) {
    return letter >= '0' && letter <= '9';
}
constexpr bool is_lower(char letter) {
    return letter >= 'a' && letter <= 'z';
}
constexpr bool is_letter(char letter) {
    return is_lower(letter) || (letter >= 'A' && letter <= 'Z');
}
constexpr bool is_control(char letter) {
    return byte_of(letter) < ' ' || letter == '\x7f';
}
/// From `!` to `~`.
constexpr bool is_visible(char letter) {
    return byte_of(letter) >= '!' && byte_of(letter) <= '~';
}
constexpr bool is_one_of(char letter, std::string_view letters) {
    return letters.find(letter) != std::string_view::npos;
}
constexpr bool contains(std::string_view text, std::string_view part) {
    return text.find(part) != std::string_view::npos;
}
constexpr bool consists_of(std::string_view letters, std::string_view text) {
    return text.find_first_not_of(letters) == std::string_view::npos;
}
constexpr char to_upper(char letter) {
    return is_lower(letter) ? static_cast<char>(letter - 'a' + 'A') : letter;
}
constexpr bool equals_ignoring_case(std::string_view one, std::string_view other) {
    return std::equal(one.begin(), one.end(), other.begin(), other.end(),
                      [](char left, char right) { return to_upper(left) == to_upper(right); });
}
constexpr std::string_view trim_front(std::string_view text) {
    while (!text.empty() && is_blank(text.front()))
        text.remove_prefix(1);
    return text;
}
constexpr std::string_view trim(std::string_view text) {
    while (!text.empty() && is_blank(text.back()))
        text.remove_suffix(1);
    return trim_front(text);
}
constexpr std::string_view first_word(std::string_view text) {
    std::size_t length = 0;
    while (length < text.size() && !is_blank(text[length]))
        ++length;
    return text.substr(0, length);
}

/// Takes the first line off `text`, and returns it without its end.
constexpr std::string_view take_line(std::string_view& text) {
    std::string_view const line = text.substr(0, text.find('\n'));
    text.remove_prefix(line.size() + (line.size() < text.size() ? 1 : 0));
    return line;
}

constexpr std::string_view without_byte_order_mark(std::string_view text) {
    return text.substr(text.starts_with(byte_order_mark) ? byte_order_mark.size() : 0);
}

std::string to_upper(std::string_view text);

/// The size of the multi-byte character that `text` begins with, or 0 if that is no valid UTF-8.
std::size_t character_size(std::string_view text);

bool is_utf8(std::string_view text);

/// Converts to valid UTF-8, reading each byte that is not part of a valid character as Latin-1.
std::string as_utf8(std::string_view text);

/// The non-empty substrings between any of `separators`.
std::vector<std::string_view> split(std::string_view text, std::string_view separators = " \t");

/// A character for a message: `'A'`, or `byte 0x01` if it cannot be shown.
std::string describe(char letter);

/// Spells each zero byte as `\x00`, since the text of an exception would end at it.
std::string without_zero_bytes(std::string_view text);

/// "1 record", or "2 records".
std::string counted(std::uint64_t count, std::string_view noun);

/// A user's text for a message: in quotes, and cut if long.
std::string quote(std::string_view text, std::size_t longest_shown = 60);

/// Nothing unless the whole text is a number that the type can hold.
template <typename Number>
std::optional<Number> parse_number(std::string_view text) {
    Number number{};
    auto const [end, error] = std::from_chars(text.data(), text.data() + text.size(), number);
    if (error != std::errc{} || end != text.data() + text.size())
        return std::nullopt;
    return number;
}

} // namespace motifgrep
