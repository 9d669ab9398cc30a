#pragma once

#include "input/compression/gzip/token.hpp"
#include "support/buffer.hpp"
#include "support/range.hpp"

#include <functional>
#include <optional>
#include <span>

// The blocks of gzip and bzip2 can be found by a search, and decoded before their turn on any thread. A
// search can be wrong. So the file's own decoder still goes from block to block, and asks at each whether
// exactly that one has been predecoded. If not, it decodes the block itself.
namespace motifgrep {

/// A whole block that has no fault.
struct PredecodedBlock {
    std::size_t input_bits = 0;
    std::span<gzip::Token const> tokens; ///< Of gzip, whose text depends on the blocks before it.
    std::string_view text;               ///< Of bzip2.
};

/// The block that begins so many bits into the decoder's input, if it has been predecoded. The result lasts
/// until the decoder passes a byte of that input.
using FindPredecoded = std::function<std::optional<PredecodedBlock>(std::size_t bit)>;

inline std::optional<PredecodedBlock> nothing_predecoded(std::size_t /*bit*/) {
    return std::nullopt;
}

/// The blocks that were found in one segment of a file.
struct PredecodedBlocks {
    struct Entry {
        Range bits; ///< Of the segment.
        Range tokens;
        Range text;
    };

    std::vector<Entry> entries; ///< In the order of the file.
    Buffer<gzip::Token> tokens;
    Bytes text;
};

/// Adds blocks that seem to begin in the first `own_size` of `bytes`, up to some limit of memory.
using Predecode = void (*)(std::string_view bytes, std::size_t own_size, PredecodedBlocks& result);

} // namespace motifgrep
