#pragma once

#include "match/algorithm.hpp"
#include "match/matcher.hpp"
#include "pattern/matrix/weight_matrix.hpp"

namespace motifgrep {

/// `naive` scores every window. `simd` first sums rounded-down deficits in saturating bytes, two columns to a
/// look-up, and scores only the windows that pass. The matrices must outlive the matcher.
std::unique_ptr<Matcher> make_matrix_matcher(std::span<WeightMatrix const> matrices, Strand strands,
                                             Algorithm algorithm);

} // namespace motifgrep
