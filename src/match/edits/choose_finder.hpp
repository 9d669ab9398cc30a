#pragma once

#include "match/algorithm.hpp"
#include "match/edits/edit_pattern.hpp"

#include <set>

namespace motifgrep {

/// The finder of the wanted algorithm, or the one that should be fastest, with others to fall back on. It
/// adds the first to `used`. Throws `UnsupportedAlgorithm`.
std::unique_ptr<Matcher> choose_finder(std::shared_ptr<EditSearch const> const& search, Algorithm wanted,
                                       Ambiguity ambiguity, std::set<Algorithm>& used);

} // namespace motifgrep
