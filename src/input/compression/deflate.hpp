#pragma once

#include <cstdint>
#include <optional>
#include <span>
#include <string_view>
#include <vector>

// Two libraries do deflate. ISA-L is the default, for its speed. zlib is always built in: it makes smaller
// files, gives a second opinion on a doubtful one, and stands in where ISA-L is missing.
namespace motifgrep {

/// zlib's level, from 1 to 9. With none, the fastest library compresses.
using CompressionLevel = std::optional<int>;

/// Writes `text` as one bare deflate stream and returns its size. `output` must have room for stored text.
std::size_t deflate_block(std::string_view text, std::span<char> output, CompressionLevel level);

std::uint32_t gzip_checksum(std::string_view text);

/// The values of MOTIFGREP_INFLATE that this build takes, the default first.
std::vector<std::string_view> available_inflaters();

/// Makes `make_gzip_decoder` use the library with that name, whatever MOTIFGREP_INFLATE says.
void force_inflater(std::string_view name);

/// The title of the library that `make_gzip_decoder` uses. Throws `QueryError` if MOTIFGREP_INFLATE is wrong.
std::string_view active_inflater();

} // namespace motifgrep
