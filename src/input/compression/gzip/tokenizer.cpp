#include "input/compression/gzip/tokenizer.hpp"

#include <algorithm>
#include <utility>

namespace motifgrep::gzip {
namespace {

/// In bits. With less, too much of a lane would be spent before it joins.
constexpr std::size_t shortest_stride = 1024;

} // namespace

void Tokenizer::begin_block(BlockHeader const& header) {
    bool const is_fixed = header.type == BlockType::fixed;
    if (!is_fixed || !has_fixed_codes_)
        table_.assign(is_fixed ? fixed_codes() : header.codes);
    has_fixed_codes_ = is_fixed;
    block_bits_ = 0;
}

std::optional<Stop> Tokenizer::next(BitReader& input, Buffer<Token>& tokens) {
    std::size_t const begin = input.position;
    std::size_t const steps = run_lanes(table_, input, choose_stride(input), lanes_);
    if (steps == 0) {
        // The input is about to end, so each token needs a check.
        for (std::size_t count = 0; count < most_joining_steps && add_one(input, tokens);)
            ++count;
    } else {
        longest_stride_ = (lanes_[0].end - lanes_[0].begin) * (most_lane_steps * 3 / 4) / steps;
        for (Lane const& lane : lanes_)
            if (!add_lane(lane, steps, input, tokens))
                break;
    }
    block_bits_ += input.position - begin;
    if (stop_)
        last_block_bits_ = block_bits_;
    return std::exchange(stop_, std::nullopt);
}

/// Lanes past the end of the block are wasted. So they share what is thought to be left of it. If the block
/// proves longer, they start with short strides again.
std::size_t Tokenizer::choose_stride(BitReader const& input) const {
    std::size_t const to_expected_end =
        std::max(last_block_bits_, block_bits_) - std::min(last_block_bits_, block_bits_);
    std::size_t const wanted =
        std::min(std::max(to_expected_end / lane_count, shortest_stride), longest_stride_);
    std::size_t const available = input.size() - std::min(input.size(), input.position + lane_margin);
    return std::min(wanted, available / lane_count);
}

/// Decodes one symbol at the true position. Returns false at a stop, or at the end of the input.
bool Tokenizer::add_one(BitReader& input, Buffer<Token>& tokens) {
    Token const token = table_.decode(input.peek());
    if (input.position + input_bits(token) > input.size())
        return false;
    input.position += input_bits(token);
    if (is_stop(token))
        stop_ = static_cast<Stop>(payload(token));
    else
        tokens.push_back(token);
    return !stop_;
}

/// Joins `lane` to the true tokens, which end at the position of `input`, and adds the rest of its own.
/// Returns whether the next lane may be tried.
bool Tokenizer::add_lane(Lane const& lane, std::size_t steps, BitReader& input, Buffer<Token>& tokens) {
    // Whichever is behind takes a step, until both stand at the same bit.
    std::size_t first = 0;
    for (std::size_t position = lane.begin, joining_steps = 0; position != input.position;) {
        if (position < input.position) {
            if (first == steps)
                return true;
            position += input_bits(lane.tokens[first++]);
        } else if (++joining_steps > most_joining_steps || !add_one(input, tokens)) {
            return false;
        }
    }

    bool const meets_stop = lane.stops_end > first;
    std::size_t end = first;
    if (meets_stop) {
        while (!is_stop(lane.tokens[end]))
            input.position += input_bits(lane.tokens[end++]);
    } else {
        input.position = lane.end;
        end = steps;
    }
    std::copy(lane.tokens.data() + first, lane.tokens.data() + end, grow(tokens, end - first));
    return !meets_stop || add_one(input, tokens);
}

} // namespace motifgrep::gzip
