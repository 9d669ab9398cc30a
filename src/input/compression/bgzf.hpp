#pragma once

#include "input/compression/decoder.hpp"
#include "input/compression/deflate.hpp"
#include "support/buffer.hpp"

#include <optional>

// BGZF is gzip in small members that state their own size, so they can be cut apart without inflating them.
namespace motifgrep {

/// The most that a block takes, compressed or not.
inline constexpr std::size_t bgzf_block_limit = 65536;

/// How much text goes into a block that we write. The rest is room for text that does not compress.
inline constexpr std::size_t bgzf_text_size = 0xFF00;

/// The size of the block that begins at `start`, if one does.
std::optional<std::size_t> bgzf_block_size(std::string_view start);

/// The size that a whole block claims for its text.
std::size_t bgzf_inflated_size(std::string_view block);

/// Appends the text of one whole block. Throws `Fault`.
void inflate_bgzf_block(Decoder& decoder, std::string_view block, Bytes& text);

/// Appends a block of at most `bgzf_text_size` bytes of text. An empty one is the marker that ends a file.
void append_bgzf_block(Bytes& output, std::string_view text, CompressionLevel level = {});

} // namespace motifgrep
