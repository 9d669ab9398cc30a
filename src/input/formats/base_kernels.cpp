#include "input/formats/base_kernels.hpp"

#include "input/formats/sam_parser.hpp"

#include <algorithm>
#include <array>

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "input/formats/base_kernels.cpp"
#include <hwy/foreach_target.h>

#include "support/lanes.hpp"

HWY_BEFORE_NAMESPACE();
namespace motifgrep::HWY_NAMESPACE {

/// By the low five bits of a letter. A code has a bit for each of A, C, G and T, so its complement has them
/// in reverse.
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

void unpack_bases(char const* packed, std::span<char> letters) {
    MOTIFGREP_KERNEL(unpack_bases_kernel)(packed, letters);
}

void reverse_complement_bases(std::span<char> letters) {
    MOTIFGREP_KERNEL(reverse_complement_bases_kernel)(letters);
}

} // namespace motifgrep
#endif
