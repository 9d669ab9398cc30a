#pragma once

#include "alphabet/alphabet.hpp"

#include <vector>

// The kernels of the simd matcher. A plane has a bit for each letter of a text, set where the letter is
// not in a given set.
namespace motifgrep {

inline constexpr std::size_t letters_per_word = 64;

/// The kernels work on so many words at once, and may read and write up to the next multiple of it.
inline constexpr std::size_t words_per_block = 16;

/// The greatest number of mismatches that `filter_starts` can count.
inline constexpr std::uint32_t filter_mismatch_limit = 255;

/// One position of a motif: where its plane's bit for the first start is.
struct PlaneOffset {
    std::uint32_t word;
    std::uint32_t bit;
};

/// The positions that a start is tested at. The first `exact_count` may not miss, and of the others up to
/// `mismatches` may.
struct PlaneFilter {
    std::vector<PlaneOffset> offsets;
    std::size_t exact_count = 0;
    std::uint32_t mismatches = 0;
};

/// `text` must lie in a `Buffer`.
void fill_plane(Alphabet alphabet, CodeSet set, Codes text, std::uint64_t* plane);

/// Sets the bit of each start that passes the test. Writes to `passing_blocks` the first word of each step
/// that has such a start, and returns their number.
std::size_t filter_starts(std::uint64_t const* planes, PlaneFilter const& test,
                          std::span<std::uint64_t> starts, std::uint32_t* passing_blocks);

/// Likewise for the starts where some neighbouring positions, all of `offsets`, stand with at most one edit.
/// Their bits count up from 1, to at most 62.
std::size_t filter_starts_with_one_edit(std::uint64_t const* planes, std::span<PlaneOffset const> offsets,
                                        std::span<std::uint64_t> starts, std::uint32_t* passing_blocks);

} // namespace motifgrep
