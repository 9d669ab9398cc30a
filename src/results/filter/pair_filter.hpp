#pragma once

#include "results/filter/found_ids.hpp"

namespace motifgrep {

/// Gets the text of some first mates and of their second mates, in order.
using KeepPairs = std::function<void(std::string_view firsts, std::string_view seconds)>;

/// Keeps the pairs of two files in which either mate has a hit, or neither. Throws `InputError` if the files
/// are out of step. `found`, unless null, is told of the hits in both files.
void filter_pairs(Query const& query, Inputs mates, bool is_inverted, Observer const& observer,
                  KeepPairs const& keep, FoundIds* found);

} // namespace motifgrep
