#include "match/matrix/matrix_filter.hpp"

#include "support/range.hpp"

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

/// Several vectors share the load of each table.
constexpr std::size_t vectors = 4;
constexpr std::size_t block_size = vectors * lane_count;
static_assert(block_size <= buffer_slack);
using Sums = std::array<ByteVector, vectors>;

HWY_INLINE Sums sums_from(Code const* window, std::span<PairPenalties const> penalties) {
    Sums sums{repeat(0), repeat(0), repeat(0), repeat(0)};
    for (PairPenalties const& table : penalties) {
        for (std::size_t vector = 0; vector < vectors; ++vector)
            sums[vector] = simd::SaturatedAdd(
                sums[vector], look_up_16(table.data(), load_bytes(window + vector * lane_count)));
        window += 2;
    }
    return sums;
}

HWY_INLINE bool has_one_below(Sums const& sums, std::uint8_t limit) {
    ByteVector const least = simd::Min(simd::Min(sums[0], sums[1]), simd::Min(sums[2], sums[3]));
    return !simd::AllFalse(byte_lanes, simd::Lt(least, repeat(limit)));
}

/// Writes the starts whose sums are below `limit` to `passed`, and returns the end of what it wrote.
HWY_INLINE std::uint32_t* pass_those_below(Sums const& sums, std::uint8_t limit, Range starts,
                                           std::uint32_t* passed) {
    for (std::size_t vector = 0; vector < vectors; ++vector) {
        for (std::uint64_t bits = bits_of(simd::Lt(sums[vector], repeat(limit))); bits != 0;
             bits &= bits - 1) {
            std::size_t const start =
                starts.begin + vector * lane_count + static_cast<std::size_t>(std::countr_zero(bits));
            if (start < starts.end)
                *passed++ = static_cast<std::uint32_t>(start);
        }
    }
    return passed;
}

std::size_t filter_windows_kernel(Code const* pairs, std::size_t starts,
                                  std::span<PairPenalties const> penalties, std::uint32_t* passed) {
    std::uint32_t* end = passed;
    for (std::size_t first = 0; first < starts; first += block_size)
        if (Sums const sums = sums_from(pairs + first, penalties); has_one_below(sums, failing_penalty))
            end = pass_those_below(sums, failing_penalty, {first, starts}, end);
    return static_cast<std::size_t>(end - passed);
}

std::size_t lowest_windows_kernel(Code const* pairs, std::size_t starts,
                                  std::span<PairPenalties const> penalties, LeastPenalty& least,
                                  std::uint32_t* passed) {
    auto const limit_now = [&] {
        return static_cast<std::uint8_t>(std::min<unsigned>(least.value + least.slack + 1, failing_penalty));
    };
    std::uint8_t limit = limit_now();
    std::uint32_t* end = passed;
    for (std::size_t first = 0; first < starts; first += block_size) {
        Sums const sums = sums_from(pairs + first, penalties);
        if (!has_one_below(sums, limit))
            continue;
        // NOLINTNEXTLINE(*-member-init): it is written at once.
        std::array<std::uint8_t, 2 * block_size> values;
        for (std::size_t vector = 0; vector < vectors; ++vector)
            store_bytes(sums[vector], values.data() + vector * lane_count);
        std::fill_n(values.data() + std::min(block_size, starts - first), block_size, failing_penalty);
        std::uint8_t lowest = failing_penalty;
        for (std::size_t place = 0; place < block_size; ++place)
            lowest = std::min(lowest, values[place]);
        least.value = std::min<unsigned>(least.value, lowest);
        end = pass_those_below(sums, limit = limit_now(), {first, starts}, end);
    }
    return static_cast<std::size_t>(end - passed);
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

std::size_t lowest_windows(Code const* pairs, std::size_t starts, std::span<PairPenalties const> penalties,
                           LeastPenalty& least, std::uint32_t* passed) {
    return MOTIFGREP_KERNEL(lowest_windows_kernel)(pairs, starts, penalties, least, passed);
}

} // namespace motifgrep
#endif
