#include "input/compression/gzip/lanes.hpp"

// The loop has no vectors. It is compiled for each instruction set for the shifts that come with AVX2.
#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "input/compression/gzip/lanes.cpp"
#include <hwy/foreach_target.h>

#include "support/lanes.hpp"

HWY_BEFORE_NAMESPACE();
namespace motifgrep::gzip::HWY_NAMESPACE {

/// Out of line, so that the loop keeps its positions in registers.
HWY_NOINLINE Token decode_miss(TokenTable const& table, std::uint64_t bits, Lane& lane, std::size_t step) {
    Token const token = table.decode(bits);
    if (is_stop(token))
        lane.stops_end = step + 1;
    return token;
}

HWY_INLINE void take_step(TokenTable const& table, char const* bytes, std::size_t& position, Lane& lane,
                          std::size_t step) {
    Token token = table.look_up(bits_at(bytes, position));
    if (HWY_UNLIKELY(!TokenTable::is_hit(token)))
        token = decode_miss(table, bits_at(bytes, position), lane, step);
    lane.tokens[step] = token;
    position += input_bits(token);
}

/// Each `...` repeats its expression for all lanes. Unlike a loop, that is sure to be unrolled.
template <std::size_t... index>
HWY_INLINE std::size_t run_each(TokenTable const& table, BitReader input, std::size_t stride, Lanes& lanes,
                                std::index_sequence<index...> /*indices*/) {
    std::array positions{(lanes[index].begin = input.position + index * stride)...};
    ((lanes[index].stops_end = 0), ...);
    std::size_t step = 0;
    while (step < most_lane_steps && lanes[0].stops_end == 0 &&
           ((positions[index] + lane_margin <= input.size()) && ...) &&
           ((positions[index] < lanes[index].begin + stride && index + 1 < lane_count) || ...)) {
        for (std::size_t const check = step + steps_per_check; step < check; ++step)
            (take_step(table, input.bytes.data(), positions[index], lanes[index], step), ...);
    }
    ((lanes[index].end = positions[index]), ...);
    return step;
}

std::size_t run_all(TokenTable const& table, BitReader input, std::size_t stride, Lanes& lanes) {
    return run_each(table, input, stride, lanes, std::make_index_sequence<lane_count>{});
}

} // namespace motifgrep::gzip::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace motifgrep::gzip {

std::size_t run_lanes(TokenTable const& table, BitReader input, std::size_t stride, Lanes& lanes) {
    return MOTIFGREP_KERNEL(run_all)(table, input, stride, lanes);
}

} // namespace motifgrep::gzip
#endif
