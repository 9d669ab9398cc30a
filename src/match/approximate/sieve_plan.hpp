#pragma once

#include "pattern/pattern_set.hpp"

// Which positions of a motif are worth testing, and what that costs. Nothing here decides a hit.
namespace motifgrep {

struct Position {
    std::uint32_t offset;
    CodeSet set;
};

struct SievePlan {
    std::vector<Position> positions;
    double cycles_to_sieve = 0;   ///< For each letter of the text.
    double cycles_per_letter = 0; ///< With the check of the starts that pass.
};

/// The most telling positions of a motif with no gaps: as many as save more than they cost.
SievePlan plan_sieve(Alphabet alphabet, Motif const& motif, std::uint32_t mismatches);

/// To find a start among the sieve's bits and compare the motif there.
inline constexpr double cycles_per_candidate = 60;

} // namespace motifgrep
