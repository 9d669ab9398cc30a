#pragma once

#include <motifgrep/names.hpp>

#include <cstdint>
#include <string>
#include <string_view>

// A name stands as a word where no letter or digit, of any script, is next to it.
namespace motifgrep {

struct NameRules {
    NameExtent match = NameExtent::word;
    bool ignores_case = false;
};

bool stands_alone(std::string_view header, std::size_t begin, std::size_t end);

inline constexpr char const* word_group = "motifgrep_word";

/// An expression whose group `word_group`, the first or second, is a match of `expression` that stands as a
/// word.
std::string as_word(std::string_view expression);

/// Where the character before `position` begins.
std::size_t previous_character(std::string_view text, std::size_t position);

} // namespace motifgrep
