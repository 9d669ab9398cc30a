#pragma once

#include "match/algorithm.hpp"
#include "match/neighbours/mismatch_tables.hpp"

namespace motifgrep {

struct Assignment {
    Algorithm algorithm = Algorithm::automatic;
    PatternSet patterns;
    std::vector<NeighbourGroup> groups; ///< For `neighbours`: the plan that its cost was judged by.
};

/// Shares out patterns with no gaps among the algorithms that should find them fastest, and in linear time.
std::vector<Assignment> choose_algorithms(PatternSet patterns);

} // namespace motifgrep
