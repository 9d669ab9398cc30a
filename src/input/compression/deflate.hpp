#pragma once

#include <cstdint>
#include <span>
#include <string_view>

// Either deflate_isal.cpp or deflate_zlib.cpp is built. Each also defines `make_gzip_decoder`.
namespace motifgrep {

/// Writes `text` as one bare deflate stream and returns its size. `output` must have room for stored text.
std::size_t deflate_block(std::string_view text, std::span<char> output);

std::uint32_t gzip_checksum(std::string_view text);

std::string_view deflate_library();

} // namespace motifgrep
