#pragma once

#include <cstdint>
#include <optional>
#include <span>
#include <string_view>
#include <vector>

// Chooses among the three implementations of deflate. Our own, in gzip/, only inflates, and is the default
// for that. ISA-L compresses fastest, and inflates some blocks faster than ours. zlib is always built in: it
// makes smaller files, gives a second opinion on a doubtful one, and stands in where ISA-L is missing.
namespace motifgrep {

/// zlib's level, from 1 to 9. With none, the fastest library compresses.
using CompressionLevel = std::optional<int>;

/// Writes `text` as one bare deflate stream and returns its size. `output` must have room for stored text.
std::size_t deflate_block(std::string_view text, std::span<char> output, CompressionLevel level);

/// The CRC-32 of some text whose own is `before`, followed by `text`.
std::uint32_t gzip_checksum(std::string_view text, std::uint32_t before = 0);

/// Whether this build has ISA-L.
bool has_isal();

struct InflatedBlock {
    std::size_t end_bit;
    std::size_t text_size;
};

/// Has ISA-L inflate the one block that begins at `begin_bit` of `input`, and follows the text `history`.
/// ISA-L takes some invalid headers, so the caller must have checked this one. Returns nothing if the block
/// has a fault, if `input` or `output` ends first, or if this build has no ISA-L.
std::optional<InflatedBlock> inflate_one_block(std::string_view input, std::size_t begin_bit,
                                               std::string_view history, std::span<char> output);

/// The values of MOTIFGREP_INFLATE that this build takes.
std::vector<std::string_view> available_inflaters();

/// Makes `make_gzip_decoder` use the decoder with that name, whatever MOTIFGREP_INFLATE says.
void force_inflater(std::string_view name);

/// The title of the decoder that `make_gzip_decoder` uses. Throws `QueryError` if MOTIFGREP_INFLATE is wrong.
std::string_view active_inflater();

} // namespace motifgrep
