#pragma once

#include "input/compression/gzip/bit_reader.hpp"
#include "input/compression/gzip/huffman_code.hpp"

namespace motifgrep::gzip {

enum class BlockType : std::uint8_t { stored, fixed, dynamic, reserved };

/// The symbols below this one are literals, and those above it are the lengths of matches.
inline constexpr unsigned end_of_block_symbol = 256;
/// How many symbols have a meaning. The fixed codes have two more of each kind, which are invalid.
inline constexpr unsigned literal_and_length_symbols = 286;
inline constexpr unsigned distance_symbols = 30;

struct BlockCodes {
    HuffmanCode literals_and_lengths;
    HuffmanCode distances;
};

/// The codes of RFC 1951, section 3.2.6.
BlockCodes const& fixed_codes();

/// What stands before the data of a block: RFC 1951, sections 3.2.3 to 3.2.7.
struct BlockHeader {
    bool is_final = false;
    BlockType type = BlockType::stored;
    std::size_t stored_size = 0; ///< Only of a stored block.
    BlockCodes codes;            ///< Only of a dynamic block.

    /// Returns why zlib would refuse the header, or nothing if it is valid. This throws nothing, as most of
    /// the places that a search for headers tries are none.
    std::string_view read(BitReader& input);
};

} // namespace motifgrep::gzip
