#pragma once

#include "match/algorithm.hpp"
#include "match/matcher.hpp"

#include <set>

namespace motifgrep {

/// The matcher for `--edits`. The motifs must have no gaps, and more positions than edits. Adds the algorithm
/// that it begins with to `used`. Throws `UnsupportedAlgorithm`.
std::unique_ptr<Matcher> make_edit_matcher(PatternSet const& patterns, Algorithm wanted, Counting counting,
                                           std::set<Algorithm>& used);

} // namespace motifgrep
