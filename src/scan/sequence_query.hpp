#pragma once

#include "match/matcher.hpp"
#include "pattern/pattern_list.hpp"
#include "scan/query.hpp"

// Each throws `QueryError` for what is wrong whatever the input.
namespace motifgrep {

/// For motifs or regular expressions, as the options say.
std::unique_ptr<Query> make_sequence_query(PatternList patterns, Options const& options,
                                           Counting counting = Counting::off);

std::unique_ptr<Query> make_matrix_query(std::vector<WeightMatrix> matrices, Options const& options);

} // namespace motifgrep
