#pragma once

#include "pattern/pattern_set.hpp"

// Chooses the positions of a motif that a `PlaneFilter` tests, and estimates the cost. A poor choice makes
// the search slower, but never changes its hits.
namespace motifgrep {

/// A position of a motif, and the codes that it accepts.
struct Position {
    std::uint32_t offset;
    CodeSet set;
};

/// The chance that some positions, added one by one, have at most `mismatches` mismatches in random text.
class SurvivalChance {
public:
    explicit SurvivalChance(std::uint32_t mismatches);
    void add(double chance_to_match);
    [[nodiscard]] double value() const;

private:
    /// The chance of each count. Empty if the filter cannot count that far, so that every start passes.
    std::vector<double> by_misses_;
};

struct PlaneFilterPlan {
    std::vector<Position> positions;
    std::size_t exact_count = 0;  ///< This many positions at the front allow no mismatch.
    double cycles_to_filter = 0;  ///< For each letter of the text.
    double cycles_per_letter = 0; ///< The same, plus verifying the starts that pass.
};

/// Takes the most selective positions of a motif with no gaps, for as long as each saves more than it costs.
PlaneFilterPlan plan_plane_filter(Alphabet alphabet, Motif const& motif, std::uint32_t mismatches);

/// The cost of picking out a start that passed the filter, and verifying the motif there.
inline constexpr double cycles_per_candidate = 60;

} // namespace motifgrep
