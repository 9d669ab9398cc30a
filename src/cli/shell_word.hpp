#pragma once

#include "support/text.hpp"

#include <algorithm>
#include <string>

namespace motifgrep::cli {

/// As one word of a shell. An apostrophe cannot stand inside single quotes, so they are closed around it.
inline std::string for_shell(std::string_view word) {
    auto const is_safe = [](char letter) {
        return is_letter(letter) || is_digit(letter) || is_one_of(letter, "-_./,=:+");
    };
    if (!word.empty() && std::all_of(word.begin(), word.end(), is_safe))
        return std::string{word};
    std::string quoted = "'";
    for (char const letter : word)
        quoted += letter == '\'' ? std::string{R"('\'')"} : std::string{letter};
    return quoted + "'";
}

} // namespace motifgrep::cli
