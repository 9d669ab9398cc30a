#pragma once

#include <array>
#include <optional>
#include <string>
#include <vector>

namespace motifgrep {

/// A number for each of A, C, G and T.
using BaseValues = std::array<double, 4>;

/// The smallest p-value of a wider matrix would be too small for a double.
inline constexpr std::size_t matrix_width_limit = 500;

/// A matrix as its file gives it, with probabilities turned into counts.
struct CountMatrix {
    std::string id;
    std::string name; ///< Of the factor, as CTCF beside MA0139.1. May be empty.
    std::vector<BaseValues> columns;
    std::string alias;                    ///< A third word to choose it by, as TRANSFAC's `V$MYOD_01`.
    std::optional<BaseValues> background; ///< The one that its file states.
    bool is_for_plus_strand = false;      ///< Whether its file says so.
};

} // namespace motifgrep
