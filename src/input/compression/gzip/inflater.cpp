#include "input/compression/gzip/inflater.hpp"

#include "input/compression/deflate.hpp"
#include "support/fault.hpp"

#include <utility>

namespace motifgrep::gzip {
namespace {

/// Whether ISA-L is faster for this block: three in four of its symbols are literals with short codes, as in
/// DNA from libdeflate. ISA-L decodes three of those at a time, and then seldom mispredicts a branch.
bool is_for_isal(BlockHeader const& header) {
    // With complete codes there is no invalid one, which ISA-L might judge otherwise than zlib does.
    HuffmanCode const& code = header.codes.literals_and_lengths;
    if (!has_isal() || header.type != BlockType::dynamic || !code.is_complete() ||
        !header.codes.distances.is_complete())
        return false;
    // A code of n bits stands for about one symbol in 2^n.
    constexpr unsigned short_code = 4;
    unsigned sixteenths = 0;
    for (unsigned length = 1; length <= short_code; ++length)
        code.for_each_code(length, [&](unsigned symbol, unsigned /*bits*/) {
            sixteenths += symbol < end_of_block_symbol ? 1U << (short_code - length) : 0;
        });
    return sixteenths >= 12;
}

} // namespace

Inflater::Inflater(FindPredecoded find_predecoded) : find_predecoded_{std::move(find_predecoded)} {}

void Inflater::restart() {
    state_ = State::header;
    tokens_ = {};
    stop_.reset();
    window_.clear();
}

bool Inflater::step(BitReader& input) {
    if (state_ == State::header)
        return begin_block(input);
    if (state_ == State::stored)
        return copy_stored(input);
    if (!tokens_.empty()) {
        replay_tokens();
    } else if (state_ == State::predecoded) {
        // Not sooner: the tokens last only as long as the input stays where the block begins.
        input.position += predecoded_bits_;
        end_block();
    } else if (!stop_) {
        return make_tokens(input);
    } else if (*stop_ == Stop::end_of_block) {
        end_block();
    } else {
        throw Fault(*stop_ == Stop::invalid_length_code ? "a code stands for no letter or length"
                                                        : "a code stands for no distance");
    }
    return true;
}

bool Inflater::begin_block(BitReader& input) {
    if (std::optional<PredecodedBlock> const block = find_predecoded_(input.position)) {
        header_.is_final = (input.peek() & 1U) != 0;
        tokens_ = block->tokens;
        predecoded_bits_ = block->input_bits;
        state_ = State::predecoded;
        return true;
    }

    BitReader after_header = input;
    std::string_view const fault = header_.read(after_header);
    if (after_header.is_overrun())
        return false;
    if (!fault.empty())
        throw Fault(fault);
    if (is_for_isal(header_) && try_isal(input)) {
        end_block();
        return true;
    }
    input = after_header;
    state_ = header_.type == BlockType::stored ? State::stored : State::coded;
    if (state_ == State::coded)
        tokenizer_.begin_block(header_);
    return true;
}

/// Lets ISA-L inflate the whole block that begins at `input`. Returns whether it did.
bool Inflater::try_isal(BitReader& input) {
    if (blocks_without_isal_ != 0) {
        --blocks_without_isal_;
        return false;
    }
    std::span<char> const room = window_.room();
    std::optional<InflatedBlock> const block =
        inflate_one_block(input.bytes, input.position, window_.history(), room);
    if (!block) {
        // Most likely the block is too long, and so are the next ones.
        constexpr std::size_t pause = 16;
        blocks_without_isal_ = pause;
        return false;
    }
    input.position = block->end_bit;
    window_.commit(block->text_size);
    return true;
}

bool Inflater::copy_stored(BitReader& input) {
    std::size_t const size = input.bytes.copy(window_.room().data(), header_.stored_size, input.position / 8);
    window_.commit(size);
    input.position += 8 * size;
    header_.stored_size -= size;
    if (header_.stored_size != 0)
        return size != 0;
    end_block();
    return true;
}

bool Inflater::make_tokens(BitReader& input) {
    std::size_t const begin = input.position;
    own_tokens_.clear();
    stop_ = tokenizer_.next(input, own_tokens_);
    tokens_ = own_tokens_;
    return input.position != begin;
}

void Inflater::replay_tokens() {
    window_.add(tokens_);
    if (!window_.has_text())
        throw Fault("a repeat reaches back to before the start of the text");
}

void Inflater::end_block() {
    stop_.reset();
    state_ = header_.is_final ? State::ended : State::header;
}

} // namespace motifgrep::gzip
