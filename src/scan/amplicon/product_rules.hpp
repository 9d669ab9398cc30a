#pragma once

#include <cstddef>
#include <optional>

namespace motifgrep {

/// A length that is not given is that of the pair's file, or else the default.
struct ProductRules {
    std::optional<std::size_t> shortest; ///< With the primers.
    std::optional<std::size_t> longest;
};

} // namespace motifgrep
