#include "input/formats/kernels.hpp"

#include "input/formats/sam.hpp"

#include <algorithm>
#include <array>
#include <cstring>

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "input/formats/kernels.cpp"
#include <hwy/foreach_target.h>

#include "support/lanes.hpp"

HWY_BEFORE_NAMESPACE();
namespace motifgrep::HWY_NAMESPACE {

/// Steps through the text at a fixed stride, so that no load waits for the line end before it to be found.
/// Each line end makes the rest of its vector move down by one.
JoinedLines join_lines_kernel(std::string_view text, char* target) {
    std::size_t dropped = 0;
    for (std::size_t position = 0; position < text.size(); position += lane_count) {
        ByteVector const bytes = load_bytes(text.data() + position);
        ByteMask const is_line_end = simd::Eq(bytes, repeat('\n'));
        ByteMask const is_plain = simd::Or(in_range(bytes, 'A', '~'), in_range(bytes, '*', '.'));
        std::uint64_t stops = bits_of(simd::Not(simd::Or(is_plain, is_line_end)));
        if (text.size() - position < lane_count)
            stops |= std::uint64_t{1} << (text.size() - position);
        std::uint64_t const before_first_stop = (stops - 1) & ~stops;

        store_bytes(bytes, target + position - dropped);
        for (std::uint64_t ends = bits_of(is_line_end) & before_first_stop; ends != 0; ends &= ends - 1) {
            std::size_t const next_line = position + static_cast<std::size_t>(std::countr_zero(ends)) + 1;
            ++dropped;
            store_bytes(load_bytes(text.data() + next_line), target + next_line - dropped);
        }
        if (stops != 0) {
            std::size_t const read = position + static_cast<std::size_t>(std::countr_zero(stops));
            return {read, read - dropped};
        }
    }
    return {text.size(), text.size() - dropped};
}

/// The length of `text` up to the first byte that `is_stop` marks.
template <typename IsStop>
HWY_INLINE std::size_t length_before(std::string_view text, IsStop is_stop) {
    for (std::size_t position = 0; position < text.size(); position += lane_count)
        if (std::uint64_t const stops = bits_of(is_stop(load_bytes(text.data() + position))); stops != 0)
            return std::min(position + static_cast<std::size_t>(std::countr_zero(stops)), text.size());
    return text.size();
}

HWY_INLINE std::size_t visible_length_kernel(std::string_view text) {
    return length_before(text,
                         [](ByteVector bytes) HWY_ATTR { return simd::Not(in_range(bytes, '!', '~')); });
}

std::optional<std::size_t> count_indented_lines_kernel(std::string_view lines) {
    if (lines.empty())
        return 0;
    // The last line end is followed by nothing.
    std::size_t const size = lines.size() - 1;
    std::size_t count = 1;
    std::uint64_t unindented = lines.front() == ' ' ? 0 : 1;
    for (std::size_t position = 0; position < size; position += lane_count) {
        std::uint64_t ends = bits_of(simd::Eq(load_bytes(lines.data() + position), repeat('\n')));
        if (size - position < lane_count)
            ends &= (std::uint64_t{1} << (size - position)) - 1;
        unindented |= ends & ~bits_of(simd::Eq(load_bytes(lines.data() + position + 1), repeat(' ')));
        count += static_cast<std::size_t>(std::popcount(ends));
    }
    return unindented == 0 ? std::optional{count} : std::nullopt;
}

PlainRead plain_read_kernel(std::string_view text) {
    PlainRead read{
        length_before(text, [](ByteVector bytes) HWY_ATTR { return simd::Eq(bytes, repeat('\n')); })};
    if (read.letters_begin() >= text.size() || text.front() != '@')
        return {};
    std::string_view const letters = text.substr(read.letters_begin());
    read.length = visible_length_kernel(letters);
    bool const is_plain = read.size() <= text.size() && letters.front() != '+' && letters.front() != '@' &&
                          std::memcmp(&letters[read.length], "\n+\n", 3) == 0 &&
                          text[read.size() - 1] == '\n' &&
                          visible_length_kernel(text.substr(read.qualities_begin())) == read.length;
    return is_plain ? read : PlainRead{};
}

/// The complement of each base, indexed by the low five bits of its letter. BAM's code has a bit for each of
/// A, C, G and T, so reversing the bits gives the complement.
constexpr std::array<std::uint8_t, 32> complements = [] {
    std::array<std::uint8_t, 32> table{};
    for (std::size_t code = 0; code < sam_bases.size(); ++code) {
        std::size_t const partner = (code & 1U) << 3U | (code & 2U) << 1U | (code & 4U) >> 1U | code >> 3U;
        table[static_cast<std::size_t>(sam_bases[code]) % 32] = static_cast<std::uint8_t>(sam_bases[partner]);
    }
    return table;
}();

void unpack_bases_kernel(char const* packed, std::span<char> letters) {
    auto const* const table = reinterpret_cast<std::uint8_t const*>(sam_bases.data());
    for (std::size_t done = 0; done < letters.size(); done += 2 * lane_count) {
        ByteVector const pairs = load_bytes(packed + done / 2);
        simd::StoreInterleaved2(look_up_16(table, simd::ShiftRight<4>(pairs)),
                                look_up_16(table, simd::And(pairs, repeat(15))), byte_lanes,
                                reinterpret_cast<std::uint8_t*>(letters.data() + done));
    }
}

void reverse_complement_bases_kernel(std::span<char> letters) {
    std::reverse(letters.begin(), letters.end());
    for (std::size_t done = 0; done < letters.size(); done += lane_count) {
        ByteVector const indices = simd::And(load_bytes(letters.data() + done), repeat(31));
        store_bytes(look_up_32(complements.data(), indices), letters.data() + done);
    }
}

} // namespace motifgrep::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace motifgrep {

JoinedLines join_lines(std::string_view text, char* target) {
    return MOTIFGREP_KERNEL(join_lines_kernel)(text, target);
}

std::size_t visible_length(std::string_view text) {
    return MOTIFGREP_KERNEL(visible_length_kernel)(text);
}

std::optional<std::size_t> count_indented_lines(std::string_view lines) {
    return MOTIFGREP_KERNEL(count_indented_lines_kernel)(lines);
}

PlainRead plain_read(std::string_view text) {
    return MOTIFGREP_KERNEL(plain_read_kernel)(text);
}

void unpack_bases(char const* packed, std::span<char> letters) {
    MOTIFGREP_KERNEL(unpack_bases_kernel)(packed, letters);
}

void reverse_complement_bases(std::span<char> letters) {
    MOTIFGREP_KERNEL(reverse_complement_bases_kernel)(letters);
}

} // namespace motifgrep
#endif
