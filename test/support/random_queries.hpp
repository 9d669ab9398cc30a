#pragma once

#include "support/brute_force.hpp"
#include "support/random.hpp"
#include "support/workspace.hpp"

namespace motifgrep::test {

Options random_options(Random& random);

/// Their ids are their numbers.
Records random_records(Random& random, Alphabet alphabet);

ModelMotif random_motif(Random& random, bool is_dna, bool is_literal);

/// The same records, cut into files and chunks in some way.
Inputs random_inputs(Random& random, Workspace const& workspace, Records const& records);

} // namespace motifgrep::test
