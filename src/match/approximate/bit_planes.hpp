#pragma once

#include "alphabet/alphabet.hpp"

#include <vector>

// The vector kernels that filter starts by bit planes. A plane belongs to one set of codes and has a bit for
// each letter of a text, which is set where the letter is not in the set. A start that passes a filter may be
// a match, and one that fails cannot be.
namespace motifgrep {

inline constexpr std::size_t letters_per_word = 64;

/// The kernels work on blocks of this many words, and may read and write to the end of the last block.
inline constexpr std::size_t words_per_block = 16;

/// The greatest number of mismatches that `filter_starts` can count.
inline constexpr std::uint32_t filter_mismatch_limit = 255;

/// Where to find one position of a motif in the planes: the word and bit that it has for the first start.
struct PlaneOffset {
    std::uint32_t word;
    std::uint32_t bit;
};

/// The positions at which each start is tested. The first `exact_count` must match, and up to `mismatches` of
/// the others may fail to.
struct PlaneFilter {
    std::vector<PlaneOffset> offsets;
    std::size_t exact_count = 0;
    std::uint32_t mismatches = 0;
};

/// Sets the bit of each letter that is not in `set`. `text` must lie in a `Buffer`, as it is read past its
/// end.
void fill_plane(Alphabet alphabet, CodeSet set, Codes text, std::uint64_t* plane);

/// Sets the bit in `starts` of each start that passes the filter. Lists in `passing_blocks` the first word of
/// each block that has such a start, and returns the number of those blocks.
std::size_t filter_starts(std::uint64_t const* planes, PlaneFilter const& test,
                          std::span<std::uint64_t> starts, std::uint32_t* passing_blocks);

/// Like `filter_starts`, but passes the starts where the consecutive positions `offsets` match with at most
/// one edit. The bits of the offsets must count up from 1, to at most 62.
std::size_t filter_starts_with_one_edit(std::uint64_t const* planes, std::span<PlaneOffset const> offsets,
                                        std::span<std::uint64_t> starts, std::uint32_t* passing_blocks);

} // namespace motifgrep
