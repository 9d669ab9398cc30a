#pragma once

#include "pattern/matrix/formats.hpp"

namespace motifgrep {

/// Decides what the rows of each entry mean and whether they are probabilities, and gives the counts. Entries
/// with no rows are left out, with a warning. Throws `Fault` for a matrix that could be read in two ways.
std::vector<CountMatrix> counts_from(MatrixEntries& entries);

} // namespace motifgrep
