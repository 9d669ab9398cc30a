#pragma once

#include <cstdint>

namespace motifgrep::gzip {

inline constexpr std::size_t window_size = 32768; ///< How far back a match may reach.
inline constexpr std::size_t shortest_match = 3;
inline constexpr std::size_t longest_match = 258;

/// A match, or one or two literals, with the Huffman codes decoded but the text not yet copied. To make a
/// token needs none of the text before it, so any thread can make those of any block.
///
///     bits  0 to  5   how many bits of input it took: at most 48
///     bit   6         set for literals
///     bit   7         set for a match of more than 255 bytes, whose length is stored less 3
///     bits  8 to 15   how many bytes of text it stands for, or 0 for a `Stop`
///     bits 16 to 31   the distance of a match, the literals in the order of the text, or the `Stop`
///
/// The tables of token_table.hpp hold halves of tokens, whose sum is a whole one.
enum class Token : std::uint32_t {};

/// What ends the tokens of a block.
enum class Stop : std::uint8_t { end_of_block, invalid_length_code, invalid_distance_code };

inline constexpr std::uint32_t literal_flag = 1U << 6U;
inline constexpr std::uint32_t long_match_flag = 1U << 7U;
inline constexpr unsigned most_token_bits = 48;

constexpr std::uint32_t raw(Token token) {
    return static_cast<std::uint32_t>(token);
}

constexpr Token match_token(unsigned input_bits, unsigned length, unsigned distance) {
    return Token{input_bits | (length > 255 ? long_match_flag | (length - 3) << 8U : length << 8U) |
                 distance << 16U};
}

constexpr Token literal_token(unsigned input_bits, unsigned literal) {
    return Token{raw(match_token(input_bits, 1, literal)) | literal_flag};
}

constexpr Token stop_token(unsigned input_bits, Stop stop) {
    return match_token(input_bits, 0, static_cast<unsigned>(stop));
}

constexpr unsigned input_bits(Token token) {
    return raw(token) & 63U;
}

constexpr unsigned text_length(Token token) {
    return (raw(token) >> 8U & 0xFFU) + ((raw(token) & long_match_flag) != 0 ? 3 : 0);
}

constexpr unsigned payload(Token token) {
    return raw(token) >> 16U;
}

constexpr bool is_literal(Token token) {
    return (raw(token) & literal_flag) != 0;
}

constexpr bool is_stop(Token token) {
    return (raw(token) & 0xFF00U) == 0;
}

} // namespace motifgrep::gzip
