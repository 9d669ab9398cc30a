#pragma once

#include "input/batch.hpp"

#include <motifgrep/options.hpp>

namespace motifgrep {

/// A longer record is shuffled in blocks of this size, each with a seed of its own. So any thread can shuffle
/// any piece, and no record is held whole.
inline constexpr std::size_t shuffle_block = 10'000;

struct ShuffleRules {
    std::uint64_t seed;
    bool skips_masked;
    bool is_circular;
};

/// RandomNumbers one of all the orders that keep the dinucleotide counts of DNA, or the letters of anything
/// else, each with the same chance. Ambiguous and skipped letters keep their places.
void shuffle(std::span<char> letters, Alphabet alphabet, bool skips_masked, std::uint64_t seed);

/// Shuffles the record of each piece, as far as the batch has it.
void shuffle(Batch& batch, Alphabet alphabet, ShuffleRules rules);

} // namespace motifgrep
