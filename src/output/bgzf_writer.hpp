#pragma once

#include "input/compression/deflate.hpp"
#include "support/buffer.hpp"

namespace motifgrep {

/// How much text goes into a block that we write. The rest is room for text that does not compress.
inline constexpr std::size_t bgzf_text_size = 0xFF00;

/// Appends a block of at most `bgzf_text_size` bytes of text. An empty one is the marker that ends a file.
void append_bgzf_block(Bytes& output, std::string_view text, CompressionLevel level = {});

} // namespace motifgrep
