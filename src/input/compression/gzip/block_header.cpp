#include "input/compression/gzip/block_header.hpp"

#include <algorithm>

namespace motifgrep::gzip {
namespace {

/// Reads the code in which the lengths of the other two codes are written. Returns whether it is valid.
bool read_code_length_code(BitReader& input, HuffmanCode& code) {
    constexpr std::array<std::uint8_t, 19> order{16, 17, 18, 0, 8,  7, 9,  6, 10, 5,
                                                 11, 4,  12, 3, 13, 2, 14, 1, 15};
    std::array<std::uint8_t, order.size()> lengths{};
    for (std::uint8_t const symbol : std::span{order}.first(4 + input.read(4)))
        lengths[symbol] = static_cast<std::uint8_t>(input.read(3));
    return code.assign(lengths) && code.is_complete();
}

/// Fills `lengths`, which must be zeros. Returns false if they cannot be valid.
bool read_code_lengths(BitReader& input, HuffmanCode const& code, std::span<std::uint8_t> lengths) {
    // Most false headers soon have more short codes than two Huffman codes can hold, so that ends the loop.
    constexpr unsigned whole_code = 1U << HuffmanCode::longest_code;
    unsigned code_space = 0;
    std::size_t filled = 0;
    while (filled < lengths.size() && code_space <= 2 * whole_code) {
        auto const [symbol, code_length] = code.decode(input.peek());
        input.position += code_length;
        if (symbol < 16) {
            lengths[filled++] = static_cast<std::uint8_t>(symbol);
            code_space += (whole_code >> symbol) % whole_code;
        } else if (symbol == 16) {
            std::size_t const count = 3 + input.read(2);
            if (filled == 0 || filled + count > lengths.size())
                return false;
            std::fill_n(&lengths[filled], count, lengths[filled - 1]);
            filled += count;
        } else {
            filled += symbol == 17 ? 3 + input.read(3) : 11 + input.read(7);
        }
    }
    return filled == lengths.size();
}

std::string_view read_dynamic_codes(BitReader& input, BlockCodes& codes) {
    std::size_t const first_count = 257 + input.read(5);
    std::size_t const distance_count = 1 + input.read(5);
    if (first_count > literal_and_length_symbols || distance_count > distance_symbols)
        return "a block has too many codes";

    HuffmanCode code_length_code;
    std::array<std::uint8_t, literal_and_length_symbols + distance_symbols> storage{};
    std::span const lengths = std::span{storage}.first(first_count + distance_count);
    if (!read_code_length_code(input, code_length_code) ||
        !read_code_lengths(input, code_length_code, lengths))
        return "a block's table of codes is invalid";
    if (lengths[end_of_block_symbol] == 0)
        return "a block has no code for its end";
    if (!codes.literals_and_lengths.assign(lengths.first(first_count)))
        return "a block's codes for letters and lengths are invalid";
    if (!codes.distances.assign(lengths.last(distance_count)))
        return "a block's codes for distances are invalid";
    return {};
}

} // namespace

BlockCodes const& fixed_codes() {
    static BlockCodes const codes = [] {
        BlockCodes made;
        std::array<std::uint8_t, HuffmanCode::most_symbols> lengths{};
        lengths.fill(8);
        std::fill(&lengths[144], &lengths[256], 9);
        std::fill(&lengths[256], &lengths[280], 7);
        made.literals_and_lengths.assign(lengths);
        lengths.fill(5);
        made.distances.assign(std::span{lengths}.first(32));
        return made;
    }();
    return codes;
}

std::string_view BlockHeader::read(BitReader& input) {
    is_final = input.read(1) != 0;
    type = static_cast<BlockType>(input.read(2));
    switch (type) {
    case BlockType::stored:
        input.align_to_byte();
        stored_size = input.read(16);
        return (stored_size ^ input.read(16)) == 0xFFFF ? "" : "a stored block states two different sizes";
    case BlockType::fixed: return {};
    case BlockType::dynamic: return read_dynamic_codes(input, codes);
    default: return "a block is of no known type";
    }
}

} // namespace motifgrep::gzip
