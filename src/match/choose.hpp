#pragma once

#include "match/algorithm.hpp"
#include "match/neighbours/mismatch_tables.hpp"

namespace motifgrep {

/// An algorithm, and the patterns that it is to search for.
struct Assignment {
    Algorithm algorithm = Algorithm::automatic;
    PatternSet patterns;
    std::vector<NeighbourGroup> groups; ///< For `neighbours`: the tables that were planned for the estimate.
};

/// Divides patterns with no gaps among the algorithms, by estimated cost. Long or similar literals, which
/// could make a filter take quadratic time, go to algorithms that are always linear.
std::vector<Assignment> choose_algorithms(PatternSet patterns);

} // namespace motifgrep
