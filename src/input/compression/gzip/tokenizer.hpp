#pragma once

#include "input/compression/gzip/lanes.hpp"

#include <optional>

namespace motifgrep::gzip {

/// Makes the tokens of fixed and dynamic blocks, by running lanes and joining what they make.
///
/// Two readers of a Huffman code that begin at different bits soon reach the same bit, and from there on they
/// read the same. So a lane's tokens are taken from the first bit at which a true token ends and one of the
/// lane's begins. A lane that has no such bit is dropped: a wrong guess costs time, and changes no result.
class Tokenizer {
public:
    /// How many true tokens are made, one by one, in search of that bit.
    static constexpr std::size_t most_joining_steps = 256;
    /// The most that one call of `next` adds.
    static constexpr std::size_t most_tokens = lane_count * (most_lane_steps + most_joining_steps);

    void begin_block(BlockHeader const& header);

    /// Adds the next tokens of the block, and moves `input` past them. A stop is not added, but returned.
    /// If `input` does not move, it ends inside the next token.
    std::optional<Stop> next(BitReader& input, Buffer<Token>& tokens);

private:
    [[nodiscard]] std::size_t choose_stride(BitReader const& input) const;
    bool add_one(BitReader& input, Buffer<Token>& tokens);
    bool add_lane(Lane const& lane, std::size_t steps, BitReader& input, Buffer<Token>& tokens);

    TokenTable table_;
    bool has_fixed_codes_ = false;
    Lanes lanes_{};
    std::optional<Stop> stop_;

    // These only guide the guesses.
    std::size_t block_bits_ = 0;            ///< How much of this block has been read.
    std::size_t last_block_bits_ = 200'000; ///< Most blocks are about as long as the one before.
    std::size_t longest_stride_ = 4096;     ///< What a lane can be expected to cover before it is full.
};

} // namespace motifgrep::gzip
