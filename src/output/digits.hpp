#pragma once

#include <bit>
#include <charconv>
#include <cstdint>
#include <cstring>

namespace motifgrep {

inline constexpr std::size_t most_digits = 20;

/// Writes a number in decimal and returns its end. It may overwrite `most_digits` bytes. A position's digits
/// are worked out side by side in one word, which takes half the time of `std::to_chars`.
inline char* write_digits(char* place, std::uint64_t number) {
    static_assert(std::endian::native == std::endian::little);
    if (number < 10) {
        *place = static_cast<char>('0' + number);
        return place + 1;
    }
    if (number >= 100'000'000)
        return std::to_chars(place, place + most_digits, number).ptr;
    // Two lanes of four digits, four of two, eight of one. In each lane, multiplying and shifting divides.
    std::uint64_t const fours = number / 10'000 | (number % 10'000) << 32U;
    std::uint64_t const hundreds = (fours * 10'486 >> 20U) & 0x0000'007F'0000'007FU;
    std::uint64_t const twos = hundreds | (fours - 100 * hundreds) << 16U;
    std::uint64_t const tens = (twos * 103 >> 10U) & 0x000F'000F'000F'000FU;
    std::uint64_t const ones = tens | (twos - 10 * tens) << 8U;
    auto const leading_zeros = static_cast<unsigned>(std::countr_zero(ones)) / 8;
    std::uint64_t const digits = (ones | 0x3030'3030'3030'3030U) >> 8 * leading_zeros;
    std::memcpy(place, &digits, sizeof digits);
    return place + sizeof digits - leading_zeros;
}

} // namespace motifgrep
