#pragma once

#include "alphabet/alphabet.hpp"

// The two kernels of the simd matcher. A plane has a bit for each letter of a text, set where the letter is
// not in a given set.
namespace motifgrep {

inline constexpr std::size_t letters_per_word = 64;

/// The kernels work on so many words at once, and may read and write up to the next multiple of it.
inline constexpr std::size_t words_per_step = 16;

/// The greatest number of mismatches that `sieve` can count.
inline constexpr std::uint32_t sieve_mismatch_limit = 255;

/// One position of a motif: where its plane's bit for the first start is.
struct PlaneOffset {
    std::uint32_t word;
    std::uint32_t bit;
};

/// `text` must lie in a `Buffer`.
void fill_plane(Alphabet alphabet, CodeSet set, Codes text, std::uint64_t* plane);

/// Sets the bit of each start at which no more than `mismatches` of the offsets miss. Writes to `busy_steps`
/// the first word of each step that has such a start, and returns their number.
std::size_t sieve(std::uint64_t const* planes, std::span<PlaneOffset const> offsets, std::uint32_t mismatches,
                  std::span<std::uint64_t> starts, std::uint32_t* busy_steps);

} // namespace motifgrep
