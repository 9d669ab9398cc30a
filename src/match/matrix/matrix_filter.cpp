#include "match/matrix/matrix_filter.hpp"

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "match/matrix/matrix_filter.cpp"
#include <hwy/foreach_target.h>

#include "support/lanes.hpp"

HWY_BEFORE_NAMESPACE();
namespace motifgrep::HWY_NAMESPACE {

void pair_up_kernel(Codes bases, Code* pairs) {
    for (std::size_t position = 0; position < bases.size(); position += lane_count) {
        ByteVector const first = simd::And(load_bytes(bases.data() + position), repeat(3));
        ByteVector const second = simd::And(load_bytes(bases.data() + position + 1), repeat(3));
        store_bytes(simd::Or(simd::ShiftLeft<2>(first), second), pairs + position);
    }
}

std::size_t filter_windows_kernel(Code const* pairs, std::size_t starts,
                                  std::span<PairPenalties const> penalties, std::uint32_t* passed) {
    // Several vectors share the load of each table.
    constexpr std::size_t vectors = 4;
    static_assert(vectors * lane_count <= buffer_slack);
    std::size_t count = 0;
    for (std::size_t first = 0; first < starts; first += vectors * lane_count) {
        std::array<ByteVector, vectors> sums{repeat(0), repeat(0), repeat(0), repeat(0)};
        Code const* window = pairs + first;
        for (PairPenalties const& table : penalties) {
            for (std::size_t vector = 0; vector < vectors; ++vector)
                sums[vector] = simd::SaturatedAdd(
                    sums[vector], look_up_16(table.data(), load_bytes(window + vector * lane_count)));
            window += 2;
        }
        ByteVector const least = simd::Min(simd::Min(sums[0], sums[1]), simd::Min(sums[2], sums[3]));
        if (simd::AllTrue(byte_lanes, simd::Eq(least, repeat(failing_penalty))))
            continue;
        for (std::size_t vector = 0; vector < vectors; ++vector) {
            for (std::uint64_t bits = bits_of(simd::Ne(sums[vector], repeat(failing_penalty))); bits != 0;
                 bits &= bits - 1) {
                std::size_t const start =
                    first + vector * lane_count + static_cast<std::size_t>(std::countr_zero(bits));
                if (start < starts)
                    passed[count++] = static_cast<std::uint32_t>(start);
            }
        }
    }
    return count;
}

} // namespace motifgrep::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace motifgrep {

void pair_up(Codes bases, Buffer<Code>& pairs) {
    pairs.resize(bases.size());
    MOTIFGREP_KERNEL(pair_up_kernel)(bases, pairs.data());
}

std::size_t filter_windows(Code const* pairs, std::size_t starts, std::span<PairPenalties const> penalties,
                           std::uint32_t* passed) {
    return MOTIFGREP_KERNEL(filter_windows_kernel)(pairs, starts, penalties, passed);
}

} // namespace motifgrep
#endif
