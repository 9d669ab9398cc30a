#pragma once

#include "support/text.hpp"

namespace motifgrep {

/// The parts of `chr1:1,001-2,000`. Programs differ in what the first number counts from.
struct RegionText {
    std::string_view record;
    std::size_t first;
    std::size_t last;
};

inline std::optional<RegionText> parse_region_text(std::string_view text) {
    auto const position = [](std::string_view typed) {
        std::string digits{typed};
        std::erase(digits, ',');
        return parse_number<std::size_t>(digits);
    };
    std::size_t const colon = text.rfind(':');
    std::size_t const dash = text.find('-', colon);
    if (colon == 0 || dash == std::string_view::npos)
        return std::nullopt;
    std::optional<std::size_t> const first = position(text.substr(colon + 1, dash - colon - 1));
    std::optional<std::size_t> const last = position(text.substr(dash + 1));
    if (!first || !last)
        return std::nullopt;
    return RegionText{text.substr(0, colon), *first, *last};
}

} // namespace motifgrep
