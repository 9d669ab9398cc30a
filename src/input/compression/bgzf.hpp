#pragma once

#include "input/compression/decoder.hpp"
#include "support/buffer.hpp"

#include <optional>

// BGZF is gzip in small members that state their own size, so they can be cut apart without inflating them.
namespace motifgrep {

/// The most that a block takes, compressed or not.
inline constexpr std::size_t bgzf_block_limit = 65536;

/// A gzip header with one extra field, "BC", up to that field's value: the block's size less one.
inline constexpr std::string_view bgzf_header{"\x1f\x8b\x08\x04\0\0\0\0\0\xff\x06\0BC\x02\0", 16};
inline constexpr std::size_t bgzf_header_size = bgzf_header.size() + 2;
inline constexpr std::size_t bgzf_trailer_size = 8;

/// The size of the block that begins at `start`, if one does.
std::optional<std::size_t> bgzf_block_size(std::string_view start);

/// The size that a whole block claims for its text.
std::size_t bgzf_inflated_size(std::string_view block);

/// Appends the text of one whole block. Throws `Fault`.
void inflate_bgzf_block(Decoder& decoder, std::string_view block, Bytes& text);

} // namespace motifgrep
