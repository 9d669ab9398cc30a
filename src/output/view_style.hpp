#pragma once

#include <cstddef>
#include <cstdint>

namespace motifgrep {

struct ViewStyle {
    /// The flank that a query must have for the widest context.
    static constexpr std::uint32_t most_context = 30;

    std::size_t width = 80;
    bool has_colour = false;
};

} // namespace motifgrep
