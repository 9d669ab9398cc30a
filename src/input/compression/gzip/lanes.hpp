#pragma once

#include "input/compression/gzip/token_table.hpp"

// Each look-up of a token waits for the one before it, which tells where it begins. A core could do six in
// that time. So six lanes decode different parts of one block in one loop. All but the first begin at a
// guessed bit, and make nonsense at first; tokenizer.hpp sorts that out.
namespace motifgrep::gzip {

inline constexpr std::size_t lane_count = 6;

/// The lanes take this many steps between two checks of where they are.
inline constexpr std::size_t steps_per_check = 16;
/// So they stop this many bits before the end of the input.
inline constexpr std::size_t lane_margin = steps_per_check * most_token_bits + 64;
/// Not a power of two, at which the lanes' stores would compete for the same places in the cache.
inline constexpr std::size_t most_lane_steps = 135 * steps_per_check;

struct Lane {
    std::size_t begin; ///< In bits of the input.
    std::size_t end;
    std::size_t stops_end; ///< No token from this index on is a stop. A lane goes on after a stop.
    std::array<Token, most_lane_steps> tokens;
};

using Lanes = std::array<Lane, lane_count>;

/// Starts the first lane at the position of `input`, and each other one `stride` bits after the one before.
/// Runs them until each has reached the next, the first has met a stop, or the input or their room runs out.
/// Returns how many tokens each has made.
std::size_t run_lanes(TokenTable const& table, BitReader input, std::size_t stride, Lanes& lanes);

} // namespace motifgrep::gzip
