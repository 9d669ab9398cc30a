#pragma once

#include "cli/console.hpp"
#include "cli/options/arguments.hpp"
#include "pattern/matrix/weight_matrix.hpp"

namespace motifgrep::cli {

/// Those of `--matrix` that `--matrix-id` picks, with the threshold and background that the arguments give.
std::vector<WeightMatrix> matrices_from(Arguments const& arguments, unsigned threads, Console& console);

} // namespace motifgrep::cli
