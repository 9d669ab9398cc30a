#include "input/compression/gzip/header_search.hpp"

#include <array>
#include <bit>
#include <span>

// The header of a dynamic block begins so (RFC 1951, section 3.2.7):
//
//     bit   0         BFINAL
//     bits  1 to  2   BTYPE, which is 2
//     bits  3 to  7   HLIT, at most 29
//     bits  8 to 12   HDIST, at most 29
//     bits 13 to 16   HCLEN
//     bits 17 on      HCLEN + 4 lengths of three bits each, which make a complete code
namespace motifgrep::gzip {
namespace {

constexpr std::size_t count_offset = 13;
constexpr std::size_t lengths_offset = 17;

/// How many places `candidates` judges at once.
constexpr unsigned places_per_step = 32;

/// Bit i is set if a header could begin i bits after `position`. Beyond the rules above, it must have at
/// least 12 lengths, and none of the first eight may be 1. That holds of nearly all headers of text, and
/// spares five in six of the places a closer look.
std::uint32_t candidates(char const* bytes, std::size_t position) {
    std::uint64_t const bits = bits_at(bytes, position);
    std::uint64_t const is_dynamic = ~bits >> 1U & bits >> 2U;
    std::uint64_t const four_ones = bits & bits >> 1U & bits >> 2U & bits >> 3U;
    std::uint64_t const has_too_many_codes = four_ones >> 4U | four_ones >> 9U;
    std::uint64_t const has_12_lengths = bits >> (count_offset + 3);

    std::uint64_t const lengths = bits_at(bytes, position + lengths_offset);
    std::uint64_t has_length_of_1 = lengths & ~(lengths >> 1U) & ~(lengths >> 2U);
    for (unsigned const shift : {3U, 6U, 12U})
        has_length_of_1 |= has_length_of_1 >> shift;
    return low_bits(is_dynamic & ~has_too_many_codes & has_12_lengths & ~has_length_of_1, places_per_step);
}

/// For four lengths, how many 128ths of all bit strings begin with one of their codes, up to 255.
constexpr std::array<std::uint8_t, 4096> code_shares = [] {
    std::array<std::uint8_t, 4096> shares{};
    for (unsigned lengths = 1; lengths < shares.size(); ++lengths) {
        unsigned const share = shares[lengths / 8] + (lengths % 8 == 0 ? 0 : 128U >> lengths % 8);
        shares[lengths] = static_cast<std::uint8_t>(share < 255 ? share : 255);
    }
    return shares;
}();

bool has_complete_code(char const* bytes, std::size_t position) {
    unsigned const count = 4 + low_bits(bits_at(bytes, position + count_offset), 4);
    std::uint64_t const lengths =
        bits_at(bytes, position + lengths_offset) & ((std::uint64_t{1} << 3 * count) - 1);
    unsigned sum = 0;
    for (unsigned const shift : {0U, 12U, 24U, 36U, 48U})
        sum += code_shares[low_bits(lengths >> shift, 12)];
    return sum == 128;
}

} // namespace

std::optional<std::size_t> find_likely_header(BitReader input, std::size_t end) {
    // Many candidates are listed first and checked after, so that few branches depend on the data.
    constexpr std::size_t places_per_list = 16 * places_per_step;
    constexpr std::size_t bits_read = places_per_list + lengths_offset + 64;
    char const* const bytes = input.bytes.data();
    // With this bit set, to find the lowest needs no test for zero.
    constexpr std::uint32_t last_place = 1U << (places_per_step - 1);
    std::array<unsigned, places_per_list + 1> list{};
    for (std::size_t first = input.position; first < end && first + bits_read <= input.size();
         first += places_per_list) {
        std::size_t count = 0;
        for (unsigned step = 0; step < places_per_list; step += places_per_step) {
            std::uint32_t places = candidates(bytes, first + step);
            // Most steps have at most three. Each entry is written, and is kept only if there was one.
            do {
                for (int repeat = 0; repeat < 3; ++repeat, places &= places - 1) {
                    list[count] = step + static_cast<unsigned>(std::countr_zero(places | last_place));
                    count += places != 0 ? 1 : 0;
                }
            } while (places != 0);
        }
        for (unsigned const place : std::span{list}.first(count))
            if (has_complete_code(bytes, first + place) && first + place < end)
                return first + place;
    }
    return std::nullopt;
}

} // namespace motifgrep::gzip
