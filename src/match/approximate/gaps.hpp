#pragma once

#include "pattern/pattern_set.hpp"

namespace motifgrep {

/// A motif of variable length, as a core with no gaps and what lies on either side, from the core outwards.
struct GappedMotif {
    PatternId id = 0;
    Motif core;
    std::vector<Element> before;
    std::vector<Element> after;
};

/// Takes each motif with gaps out of `patterns`. Where that is cheaper, it puts back a motif with no gaps for
/// each way to fill them; the others it returns.
std::vector<GappedMotif> take_gapped(PatternSet& patterns);

} // namespace motifgrep
