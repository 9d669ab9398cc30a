#include "names/word_rule.hpp"

#include "support/fork_guard.hpp"
#include "support/text.hpp"

#include <fmt/format.h>
#include <re2/re2.h>

namespace motifgrep {
namespace {

constexpr char const* word_break = R"([^\pL\pN])";

/// Bytes that are no UTF-8 count as letters, which in Latin-1 most of them are.
bool begins_with_break(std::string_view text) {
    if (byte_of(text.front()) < 0x80)
        return !is_letter(text.front()) && !is_digit(text.front());
    ForkGuard const guard;
    static RE2 const regex{word_break};
    return regex.Match({text.data(), text.size()}, 0, text.size(), RE2::ANCHOR_START, nullptr, 0);
}

} // namespace

bool stands_alone(std::string_view header, std::size_t begin, std::size_t end) {
    return (begin == 0 || begins_with_break(header.substr(previous_character(header, begin)))) &&
           (end == header.size() || begins_with_break(header.substr(end)));
}

std::string as_word(std::string_view expression) {
    std::size_t const quote = expression.rfind("\\Q");
    bool const is_quote_open = quote != std::string_view::npos && !contains(expression.substr(quote), "\\E");
    return fmt::format("(?:^|{0})(?P<{3}>{1}{2})(?:$|{0})", word_break, expression,
                       is_quote_open ? "\\E" : "", word_group);
}

std::size_t previous_character(std::string_view text, std::size_t position) {
    constexpr std::size_t longest_character = 4;
    std::size_t begin = position - 1;
    while (begin > 0 && position - begin < longest_character && (byte_of(text[begin]) & 0xC0U) == 0x80U)
        --begin;
    return byte_of(text[begin]) >= 0xC0U ? begin : position - 1;
}

} // namespace motifgrep
