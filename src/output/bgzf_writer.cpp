#include "output/bgzf_writer.hpp"

#include "input/compression/bgzf.hpp"

namespace motifgrep {
namespace {

constexpr std::string_view empty_deflate_stream{"\x03\0", 2};

template <typename Word>
void append_word(Bytes& output, Word word) {
    std::memcpy(grow(output, sizeof word), &word, sizeof word);
}

} // namespace

void append_bgzf_block(Bytes& output, std::string_view text, CompressionLevel level) {
    constexpr std::size_t room = bgzf_block_limit - bgzf_header_size - bgzf_trailer_size;
    std::size_t const begin = output.size();
    append(output, bgzf_header);
    grow(output, 2);
    // Readers know the end marker by its exact bytes, whichever library we compress with.
    if (text.empty())
        append(output, empty_deflate_stream);
    else
        output.resize(begin + bgzf_header_size + deflate_block(text, {grow(output, room), room}, level));
    append_word(output, gzip_checksum(text));
    append_word(output, static_cast<std::uint32_t>(text.size()));
    auto const size_less_one = static_cast<std::uint16_t>(output.size() - begin - 1);
    std::memcpy(&output[begin + bgzf_header.size()], &size_less_one, sizeof size_less_one);
}

} // namespace motifgrep
