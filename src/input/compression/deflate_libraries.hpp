#pragma once

#include "input/compression/decoder.hpp"

// What deflate.cpp chooses between.
namespace motifgrep {

std::unique_ptr<Decoder> make_isal_decoder();
std::size_t isal_deflate_block(std::string_view text, std::span<char> output);
std::uint32_t isal_checksum(std::string_view text, std::uint32_t before);

std::unique_ptr<Decoder> make_zlib_decoder();
std::size_t zlib_deflate_block(std::string_view text, std::span<char> output, int level);
std::uint32_t zlib_checksum(std::string_view text, std::uint32_t before);

} // namespace motifgrep
