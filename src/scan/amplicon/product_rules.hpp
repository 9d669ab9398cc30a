#pragma once

#include <cstddef>
#include <optional>

namespace motifgrep {

/// `--min-length` and `--max-length` of a PCR product. One that is not given comes from the primer file, or
/// else is the default.
struct ProductRules {
    std::optional<std::size_t> shortest; ///< Both lengths include the primers.
    std::optional<std::size_t> longest;
};

} // namespace motifgrep
