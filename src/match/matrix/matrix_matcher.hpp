#pragma once

#include "match/algorithm.hpp"
#include "match/matcher.hpp"
#include "match/matrix/matrix_filter.hpp"
#include "pattern/matrix/weight_matrix.hpp"

namespace motifgrep {

/// A hit's deficit is below the bound, and scaling maps the bound to `failing_penalty`. As each part is
/// rounded down, the penalties of a hit add up to less than that: no hit is lost.
std::vector<PairPenalties> penalties_of(WeightMatrix const& matrix, Strand strand);

/// `naive` scores every window. `simd` first sums rounded-down deficits in saturating bytes, two columns to a
/// look-up, and scores only the windows that pass. The matrices must outlive the matcher.
std::unique_ptr<Matcher> make_matrix_matcher(std::span<WeightMatrix const> matrices, Strand strands,
                                             Algorithm algorithm);

} // namespace motifgrep
