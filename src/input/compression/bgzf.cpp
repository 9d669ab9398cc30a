#include "input/compression/bgzf.hpp"

#include "support/fault.hpp"

namespace motifgrep {

std::optional<std::size_t> bgzf_block_size(std::string_view start) {
    // Bytes 4 to 9, the time and the system, may be anything.
    if (start.size() < bgzf_header_size || start.substr(0, 4) != bgzf_header.substr(0, 4) ||
        start.substr(10, 6) != bgzf_header.substr(10))
        return std::nullopt;
    std::size_t const size = std::size_t{load<std::uint16_t>(&start[bgzf_header.size()])} + 1;
    return size >= bgzf_header_size + bgzf_trailer_size ? std::optional{size} : std::nullopt;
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
    bool has_ended = false;
    for (std::size_t before = 0; !has_ended && block.size() + output.size() != before;) {
        before = block.size() + output.size();
        has_ended = decoder.decode(block, output);
    }
    if (!has_ended || !block.empty() || output.size() != 1)
        throw Fault("a block is not of the size that it states");
    text.pop_back();
}

} // namespace motifgrep
