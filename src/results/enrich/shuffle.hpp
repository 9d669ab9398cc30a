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

/// Shuffles the letters. DNA keeps the count of each dinucleotide, and anything else that of each letter; all
/// such orders are equally likely. Ambiguous letters, and masked ones if `skips_masked`, stay in place.
void shuffle(std::span<char> letters, Alphabet alphabet, bool skips_masked, std::uint64_t seed);

/// Shuffles every piece of a batch. The pieces must have `shuffle_block` letters of context, so that the
/// blocks that their search looks into are whole.
void shuffle(Batch& batch, Alphabet alphabet, ShuffleRules rules);

} // namespace motifgrep
