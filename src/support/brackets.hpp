#pragma once

#include "support/text.hpp"

namespace motifgrep {

/// A text that ends in brackets, taken apart.
struct Bracketed {
    std::string_view before;
    std::string_view inside;
};

/// The `[...]` or `(...)` that `text` ends in, if a blank or nothing comes before it: in "dismutase[Mn]" it
/// is part of a word. Brackets nest.
constexpr std::optional<Bracketed> closing_brackets(std::string_view text, char opening, char closing) {
    if (!text.ends_with(closing))
        return std::nullopt;
    int depth = 0;
    for (std::size_t begin = text.size(); begin-- > 0;) {
        if (text[begin] == closing) {
            ++depth;
        } else if (text[begin] == opening && --depth == 0) {
            if (begin != 0 && !is_blank(text[begin - 1]))
                break;
            return Bracketed{trim(text.substr(0, begin)), text.substr(begin + 1, text.size() - begin - 2)};
        }
    }
    return std::nullopt;
}

} // namespace motifgrep
