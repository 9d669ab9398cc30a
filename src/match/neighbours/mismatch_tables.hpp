#pragma once

#include "match/approximate/filter_plan.hpp"
#include "match/matcher.hpp"
#include "support/range.hpp"

namespace motifgrep {

/// Motifs of one shape, and how their tables are made. Their core, the part that allows mismatches, is cut
/// into words. If the words' `errors`, each plus one, add up to more than the limit, every hit has a word
/// that stays within its share.
struct NeighbourGroup {
    struct Word {
        Range positions; ///< In the core.
        std::uint32_t errors;
    };

    std::vector<Position> exact; ///< The positions that allow no mismatch.
    std::size_t core_begin = 0;
    std::vector<std::uint32_t> members; ///< Indexes of motifs.
    std::vector<Word> words;
    double cycles_per_letter = 0;
};

/// Groups DNA motifs with no gaps. Those that are too short, too degenerate or too loose for a table are left
/// out.
std::vector<NeighbourGroup> plan_neighbours(std::span<Motif const> motifs, std::uint32_t mismatches);

/// Large sets of DNA motifs with mismatches, such as CRISPR guides. A sieve finds the sites where the exact
/// part stands. There the text's words are looked up among the motifs' neighbours, and each motif that comes
/// up is compared in a few instructions.
std::unique_ptr<Matcher> make_mismatch_tables(std::shared_ptr<std::vector<Motif> const> motifs,
                                              NeighbourGroup const& group, std::uint32_t mismatches,
                                              Counting counting);

} // namespace motifgrep
