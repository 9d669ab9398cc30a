#pragma once

#include "match/approximate/filter_plan.hpp"
#include "match/matcher.hpp"
#include "support/range.hpp"

namespace motifgrep {

/// Motifs that share their exact positions and have cores of about one length, and the plan for their tables.
/// The core, which is the part that allows mismatches, is cut into words with a table each. The words'
/// `errors`, each plus one, add up to more than the mismatches, so every hit has a word within its `errors`.
struct NeighbourGroup {
    struct Word {
        Range positions; ///< In the core.
        std::uint32_t errors = 0;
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

/// The matcher for large sets of DNA motifs with mismatches, such as CRISPR guides. A plane filter finds the
/// sites where the exact part matches. There the text's words are looked up among the motifs' neighbours, and
/// each motif that comes up is compared in a few instructions.
std::unique_ptr<Matcher> make_mismatch_tables(std::shared_ptr<std::vector<Motif> const> motifs,
                                              NeighbourGroup const& group, std::uint32_t mismatches,
                                              Counting counting);

} // namespace motifgrep
