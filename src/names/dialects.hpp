#pragma once

#include "names/header.hpp"
#include "support/text.hpp"

#include <optional>
#include <string_view>

namespace motifgrep {

/// One title of a header. NCBI may join several into one header: see `for_each_title`.
struct Title {
    std::string_view whole;
    std::string_view id;
    std::string_view text; ///< What follows the id, with no blanks round it.
};

/// How one database writes its titles.
struct Dialect {
    /// Returns one field of a title, or an empty view if it has none.
    using Getter = std::string_view (*)(std::string_view text);

    bool (*recognises)(Title const& title) = nullptr;
    Getter name = nullptr;
    Getter organism = nullptr;
    Getter gene = nullptr;
    bool has_fields_in_id = false; ///< If true, the getters get the whole title, and not only its text.
};

Dialect const& dialect_of(Title const& title);

// `key_values.cpp` serves the many databases that write `key=value`, `key="value"` or JSON in their titles.

bool has_known_key(std::string_view text);

/// The value for a field, from the most preferred of its keys that the text has.
std::optional<std::string_view> keyed_value(std::string_view text, HeaderField field);

std::string_view text_before_keys(std::string_view text);

/// Whether the brackets that end a title hold a part of an enzyme's name, as in "Superoxide dismutase [Mn]"
/// or "GMP synthase [glutamine-hydrolyzing]". Prokka prints these where NCBI has the organism.
bool is_cofactor(std::string_view inside);

// Helpers that return a part of a title, or an empty view.
namespace title_text {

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

} // namespace title_text

} // namespace motifgrep
