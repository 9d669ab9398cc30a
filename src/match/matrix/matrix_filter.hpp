#pragma once

#include "alphabet/alphabet.hpp"
#include "support/buffer.hpp"

#include <array>

// The vector kernels of the matrix matcher. A window's penalty is how far it falls short of the best score,
// scaled and rounded down to fit a byte.
namespace motifgrep {

/// What two neighbouring columns add to a window's penalty, by the pair of bases under them.
using PairPenalties = std::array<std::uint8_t, 16>;

/// Sums saturate at this penalty, and a window that reaches it is no hit.
inline constexpr std::uint8_t failing_penalty = 255;

/// Packs each base and the next into a number below 16. An ambiguous letter is taken for some base.
void pair_up(Codes bases, Buffer<Code>& pairs);

/// Writes to `passed` the starts below `starts` whose windows do not fail, and returns their number.
std::size_t filter_windows(Code const* pairs, std::size_t starts, std::span<PairPenalties const> penalties,
                           std::uint32_t* passed);

/// The lowest penalty so far, and how far above it a window may be and still turn out to have the best exact
/// score.
struct LeastPenalty {
    unsigned value = failing_penalty;
    unsigned slack = 0;
};

/// Like `filter_windows`, but lowers `least` as it goes, and passes only the windows that are then near it.
std::size_t lowest_windows(Code const* pairs, std::size_t starts, std::span<PairPenalties const> penalties,
                           LeastPenalty& least, std::uint32_t* passed);

} // namespace motifgrep
