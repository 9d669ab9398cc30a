// What the Highway kernels share. Highway compiles a kernel's file once for each instruction set, so the
// guard must let this header in again each time.
#if defined(MOTIFGREP_LANES_HPP) == defined(HWY_TARGET_TOGGLE)
#ifdef MOTIFGREP_LANES_HPP
#undef MOTIFGREP_LANES_HPP
#else
#define MOTIFGREP_LANES_HPP
#endif

#include "support/cpu_features.hpp"
#include "support/instruction_set.hpp"

#include <hwy/highway.h>

#include <bit>
#include <cstddef>
#include <cstdint>

/// The copy of a kernel that Highway compiled for the active instruction set.
#define MOTIFGREP_KERNEL(name)                                                                               \
    active_copy({nullptr, HWY_CHOOSE_SSE4(name), HWY_CHOOSE_AVX2(name), HWY_CHOOSE_AVX3(name),               \
                 HWY_CHOOSE_NEON(name)},                                                                     \
                &HWY_STATIC_DISPATCH(name))

HWY_BEFORE_NAMESPACE();
namespace motifgrep::HWY_NAMESPACE {

namespace simd = hwy::HWY_NAMESPACE;

static_assert(std::endian::native == std::endian::little, "bit masks are read as little-endian words");

// A newer Highway may compile a target with one more feature. Then `cpu_features` needs it too.
#if HWY_TARGET == HWY_SSE4
static_assert(is_checked(InstructionSet::sse4, HWY_TARGET_STR));
#elif HWY_TARGET == HWY_AVX2
static_assert(is_checked(InstructionSet::avx2, HWY_TARGET_STR));
#elif HWY_TARGET == HWY_AVX3
static_assert(is_checked(InstructionSet::avx512, HWY_TARGET_STR));
#endif

using ByteLanes = simd::CappedTag<std::uint8_t, 64>;
using ByteVector = simd::Vec<ByteLanes>;
using ByteMask = simd::Mask<ByteLanes>;
inline constexpr ByteLanes byte_lanes;
inline constexpr std::size_t lane_count = simd::MaxLanes(byte_lanes);

HWY_INLINE ByteVector load_bytes(void const* source) {
    return simd::LoadU(byte_lanes, static_cast<std::uint8_t const*>(source));
}

HWY_INLINE void store_bytes(ByteVector bytes, void* target) {
    simd::StoreU(bytes, byte_lanes, static_cast<std::uint8_t*>(target));
}

HWY_INLINE ByteVector repeat(std::uint8_t byte) {
    return simd::Set(byte_lanes, byte);
}

HWY_INLINE ByteMask in_range(ByteVector bytes, std::uint8_t first, std::uint8_t last) {
    return simd::Lt(simd::Sub(bytes, repeat(first)), repeat(static_cast<std::uint8_t>(last - first + 1)));
}

/// Bit i is lane i.
HWY_INLINE std::uint64_t bits_of(ByteMask mask) {
    std::uint64_t bits = 0;
    simd::StoreMaskBits(byte_lanes, mask, reinterpret_cast<std::uint8_t*>(&bits));
    return bits;
}

/// `table[index]` for an index below 16, and 0 for an index of 128 or more.
HWY_INLINE ByteVector look_up_16(std::uint8_t const* table, ByteVector indices) {
#if HWY_TARGET == HWY_SCALAR // Its one lane cannot hold a table.
    std::uint8_t const index = simd::GetLane(indices);
    return repeat(index < 128 ? table[index % 16] : 0);
#else
    return simd::TableLookupBytesOr0(simd::LoadDup128(byte_lanes, table), indices);
#endif
}

/// `table[index]` for an index below 32.
HWY_INLINE ByteVector look_up_32(std::uint8_t const* table, ByteVector indices) {
    ByteVector const low = simd::And(indices, repeat(15));
    return simd::IfThenElse(simd::TestBit(indices, repeat(16)), look_up_16(table + 16, low),
                            look_up_16(table, low));
}

} // namespace motifgrep::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif
