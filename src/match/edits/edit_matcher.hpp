#pragma once

#include "match/algorithm.hpp"
#include "match/matcher.hpp"

#include <set>

namespace motifgrep {

/// For motifs with no gaps that are longer than their edits. Adds the algorithms of its finders to `used`.
/// Throws `UnsupportedAlgorithm`.
std::unique_ptr<Matcher> make_edit_matcher(PatternSet const& patterns, Algorithm wanted, Counting counting,
                                           std::set<Algorithm>& used);

} // namespace motifgrep
