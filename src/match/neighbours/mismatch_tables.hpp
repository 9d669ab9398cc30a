#pragma once

#include "match/matcher.hpp"
#include "match/neighbours/mismatch_plan.hpp"

namespace motifgrep {

/// Large sets of DNA motifs with mismatches, such as CRISPR guides. A sieve finds the sites where the exact
/// part stands. There the text's words are looked up among the motifs' neighbours, and each motif that comes
/// up is compared in a few instructions.
std::unique_ptr<Matcher> make_mismatch_tables(std::shared_ptr<std::vector<Motif> const> motifs,
                                              NeighbourGroup const& group, std::uint32_t mismatches,
                                              Counting counting);

} // namespace motifgrep
