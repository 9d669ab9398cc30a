#pragma once

#include "match/approximate/sieve_plan.hpp"

#include <array>

namespace motifgrep {

/// Motifs of one shape, and how their tables are made. Their core, the part that allows mismatches, is cut
/// into words. If word i may have `errors[i]` and these plus one add up to more than the limit, every hit has
/// a word that stays within its share.
struct NeighbourGroup {
    std::vector<Position> exact; ///< The positions that allow no mismatch.
    std::size_t core_begin = 0;
    std::vector<std::uint32_t> members; ///< Indexes of motifs.
    std::size_t word_length = 0;
    std::vector<std::uint32_t> errors;
    double cycles_per_letter = 0;
};

/// Groups DNA motifs with no gaps. Those that are too short, too degenerate or too loose for a table are left
/// out.
std::vector<NeighbourGroup> plan_neighbours(std::span<Motif const> motifs, std::uint32_t mismatches);

/// The sets of the first 32 positions of a motif's core.
struct Core {
    static constexpr std::size_t longest = 32;

    explicit Core(Motif const& motif);

    std::array<CodeSet, longest> sets{};
    std::size_t size = 0;
    bool is_cut = false;
};

/// The bases among a set of codes, a bit for each.
constexpr unsigned bases_of(CodeSet set) {
    return set & 0xFU;
}

/// `std::has_single_bit` may be a call, and this is asked of every letter of a library.
constexpr bool is_one_base(CodeSet set) {
    return bases_of(set) != 0 && (bases_of(set) & (bases_of(set) - 1)) == 0;
}

} // namespace motifgrep
