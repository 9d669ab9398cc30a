#pragma once

#include "support/text.hpp"

// Ways to cut a title. Each gives a part of the text, or nothing.
namespace motifgrep::title_text {

inline constexpr std::size_t not_found = std::string_view::npos;

constexpr bool is_capital(char letter) {
    return letter >= 'A' && letter <= 'Z';
}

/// Where `key` begins a word. The search goes by its last character, a `=` or `:`, which most titles lack.
constexpr std::size_t find_key(std::string_view text, std::string_view key) {
    for (std::size_t last = text.find(key.back(), key.size() - 1); last != not_found;
         last = text.find(key.back(), last + 1)) {
        std::size_t const begin = last + 1 - key.size();
        if ((begin == 0 || is_blank(text[begin - 1])) && text.substr(begin).starts_with(key))
            return begin;
    }
    return not_found;
}

constexpr std::string_view before_key(std::string_view text, std::string_view key) {
    return trim(text.substr(0, find_key(text, key)));
}

constexpr std::string_view after_key(std::string_view text, std::string_view key) {
    std::size_t const begin = find_key(text, key);
    return begin == not_found ? std::string_view{} : text.substr(begin + key.size());
}

constexpr std::string_view before(std::string_view text, std::string_view mark) {
    return text.substr(0, text.find(mark));
}

constexpr std::string_view after(std::string_view text, std::string_view mark) {
    std::size_t const begin = text.find(mark);
    return begin == not_found ? std::string_view{} : text.substr(begin + mark.size());
}

constexpr std::string_view without_prefix(std::string_view text, std::string_view prefix) {
    return text.substr(text.starts_with(prefix) ? prefix.size() : 0);
}

constexpr std::string_view without_suffix(std::string_view text, std::string_view suffix) {
    return text.substr(0, text.size() - (text.ends_with(suffix) ? suffix.size() : 0));
}

} // namespace motifgrep::title_text
