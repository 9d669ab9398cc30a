#pragma once

#include "match/algorithm.hpp"
#include "pattern/pattern_set.hpp"

namespace motifgrep {

struct Assignment {
    Algorithm algorithm = Algorithm::automatic;
    PatternSet patterns;
};

/// Shares out patterns with no gaps among the algorithms that should find them fastest, and in linear time.
std::vector<Assignment> choose_algorithms(PatternSet patterns);

} // namespace motifgrep
