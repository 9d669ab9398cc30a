#include "input/compression/bgzf.hpp"

#include "support/fault.hpp"

namespace motifgrep {
namespace {

using namespace std::string_view_literals;

/// A gzip header with one extra field, "BC", up to that field's value: the block's size less one.
constexpr std::string_view block_header = "\x1f\x8b\x08\x04\0\0\0\0\0\xff\x06\0BC\x02\0"sv;
constexpr std::string_view empty_deflate_stream = "\x03\0"sv;
constexpr std::size_t header_size = block_header.size() + 2;
constexpr std::size_t trailer_size = 8;

template <typename Word>
void append_word(Bytes& output, Word word) {
    std::memcpy(grow(output, sizeof word), &word, sizeof word);
}

} // namespace

std::optional<std::size_t> bgzf_block_size(std::string_view start) {
    // Bytes 4 to 9, the time and the system, may be anything.
    if (start.size() < header_size || start.substr(0, 4) != block_header.substr(0, 4) ||
        start.substr(10, 6) != block_header.substr(10))
        return std::nullopt;
    std::size_t const size = std::size_t{load<std::uint16_t>(&start[block_header.size()])} + 1;
    return size >= header_size + trailer_size ? std::optional{size} : std::nullopt;
}

std::size_t bgzf_inflated_size(std::string_view block) {
    return load<std::uint32_t>(&block[block.size() - 4]);
}

void inflate_bgzf_block(Decoder& decoder, std::string_view block, Bytes& text) {
    std::size_t const size = bgzf_inflated_size(block);
    if (size > bgzf_block_limit)
        throw Fault("a block states an impossible size");
    // One byte more lets the decoder reach the trailer, even of an empty block.
    std::span<char> output{grow(text, size + 1), size + 1};
    decoder.restart();
    if (!decoder.decode(block, output) || !block.empty() || output.size() != 1)
        throw Fault("a block is not of the size that it states");
    text.pop_back();
}

void append_bgzf_block(Bytes& output, std::string_view text, CompressionLevel level) {
    constexpr std::size_t room = bgzf_block_limit - header_size - trailer_size;
    std::size_t const begin = output.size();
    append(output, block_header);
    grow(output, 2);
    // Readers know the end marker by its exact bytes, whichever library we compress with.
    if (text.empty())
        append(output, empty_deflate_stream);
    else
        output.resize(begin + header_size + deflate_block(text, {grow(output, room), room}, level));
    append_word(output, gzip_checksum(text));
    append_word(output, static_cast<std::uint32_t>(text.size()));
    auto const size_less_one = static_cast<std::uint16_t>(output.size() - begin - 1);
    std::memcpy(&output[begin + block_header.size()], &size_less_one, sizeof size_less_one);
}

} // namespace motifgrep
