#pragma once

#include <cstdint>
#include <optional>
#include <string>

namespace motifgrep {

enum class PrimerRole : std::uint8_t { forward, reverse, probe };

/// What a name such as `abc_F1` says of an oligo.
struct PrimerName {
    std::string stem; ///< `abc`, which the two of a pair share.
    PrimerRole role = PrimerRole::forward;
    std::string number; ///< `1`, if it follows the role directly.
};

/// Nothing if the name has no role in it.
std::optional<PrimerName> parse_primer_name(std::string const& name);

} // namespace motifgrep
