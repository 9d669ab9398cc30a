#pragma once

#include "pattern/pattern_set.hpp"

// Which positions of a motif are worth testing, and what that costs. Nothing here decides a hit.
namespace motifgrep {

struct Position {
    std::uint32_t offset;
    CodeSet set;
};

/// The chance that a run of positions, each with its own chance to match, has no more than so many misses.
class SurvivalChance {
public:
    explicit SurvivalChance(std::uint32_t mismatches);
    void add(double chance_to_match);
    [[nodiscard]] double value() const;

private:
    std::vector<double> by_misses_; ///< Empty if so many are allowed that all count as survivors.
};

struct PlaneFilterPlan {
    std::vector<Position> positions;
    std::size_t exact_count = 0;  ///< So many of them, the first, allow no mismatch.
    double cycles_to_filter = 0;  ///< For each letter of the text.
    double cycles_per_letter = 0; ///< With the check of the starts that pass.
};

/// The most telling positions of a motif with no gaps: as many as save more than they cost.
PlaneFilterPlan plan_plane_filter(Alphabet alphabet, Motif const& motif, std::uint32_t mismatches);

/// To find a start among the sieve's bits and compare the motif there.
inline constexpr double cycles_per_candidate = 60;

} // namespace motifgrep
