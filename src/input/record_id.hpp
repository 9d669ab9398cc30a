#pragma once

#include "support/text.hpp"

namespace motifgrep {

/// Without the blanks and no-break spaces that it begins with.
constexpr std::string_view after_spaces(std::string_view text) {
    for (text = trim_front(text); text.starts_with(no_break_space);)
        text = trim_front(text.substr(no_break_space.size()));
    return text;
}

/// The first word of a header. Text that was copied from a web page has a no-break space after it.
constexpr std::string_view record_id(std::string_view header) {
    if (header.starts_with(no_break_space))
        header = after_spaces(header);
    for (std::size_t length = 0; length < header.size(); ++length) {
        // Bytes above 127 are negative here, so an ordinary letter takes one comparison.
        if (static_cast<signed char>(header[length]) > ' ')
            continue;
        if (is_blank(header[length]) || header.substr(length).starts_with(no_break_space))
            return header.substr(0, length);
    }
    return header;
}

} // namespace motifgrep
