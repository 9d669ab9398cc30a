#include "input/compression/gzip/gzip.hpp"
#include "input/compression/gzip/header_search.hpp"
#include "input/compression/gzip/tokenizer.hpp"

namespace motifgrep::gzip {
namespace {

/// These bound the memory for a segment, whatever the data. A block past them is decoded in order.
constexpr std::size_t token_limit = 500'000;
constexpr std::size_t block_limit = 4096;

/// How many bits of a segment may be searched for headers. Common compressors write shorter blocks.
constexpr std::size_t search_limit = std::size_t{8} * 128 << 10U;

/// Makes the tokens of the blocks that begin in one segment. It need not know where members begin and end, or
/// whether it is right: the tokens of a block depend only on the bit where it begins, and they are used only
/// if the decoder finds that a block does begin there.
class Predecoder {
public:
    Predecoder(std::string_view bytes, std::size_t own_size, PredecodedBlocks& result)
        : input_{bytes}, own_bits_{8 * own_size}, result_{result} {}

    void run() {
        result_.tokens.reserve(token_limit);
        while (find_header()) {
            Outcome outcome = Outcome::next_block_follows;
            while (outcome == Outcome::next_block_follows && input_.position < own_bits_)
                outcome = read_block();
            if (outcome == Outcome::give_up)
                return;
        }
    }

private:
    enum class Outcome : std::uint8_t { next_block_follows, search_on, give_up };

    /// Moves to the next valid header.
    bool find_header() {
        std::size_t const begin = input_.position;
        std::size_t const end = std::min(own_bits_, begin + search_limit - searched_);
        while (std::optional<std::size_t> const position = find_likely_header(input_, end)) {
            BitReader trial{input_.bytes, *position};
            if (header_.read(trial).empty()) {
                input_.position = *position;
                searched_ += *position - begin;
                return true;
            }
            input_.position = *position + 1;
        }
        return false;
    }

    Outcome read_block() {
        std::size_t const begin = input_.position;
        if (!header_.read(input_).empty()) {
            input_.position = begin + 1;
            return Outcome::search_on;
        }
        if (header_.type == BlockType::stored)
            input_.position += 8 * header_.stored_size;
        else if (!add_block(begin))
            return Outcome::give_up;
        return header_.is_final ? Outcome::search_on : Outcome::next_block_follows;
    }

    /// Returns false if the block has a fault, or the input or the room ends first.
    bool add_block(std::size_t begin) {
        Buffer<Token>& tokens = result_.tokens;
        std::size_t const first = tokens.size();
        tokenizer_.begin_block(header_);
        std::optional<Stop> stop;
        for (std::size_t before = begin; !stop; stop = tokenizer_.next(input_, tokens)) {
            if (input_.position == before || tokens.size() + Tokenizer::most_tokens > token_limit)
                return false;
            before = input_.position;
        }
        if (*stop != Stop::end_of_block || result_.entries.size() == block_limit)
            return false;
        result_.entries.push_back({.bits = {begin, input_.position}, .tokens = {first, tokens.size()}});
        return true;
    }

    BitReader input_;
    std::size_t own_bits_;
    std::size_t searched_ = 0;
    PredecodedBlocks& result_;
    BlockHeader header_;
    Tokenizer tokenizer_;
};

} // namespace

void predecode(std::string_view bytes, std::size_t own_size, PredecodedBlocks& result) {
    // It is too large for a thread's stack on some systems.
    std::make_unique<Predecoder>(bytes, own_size, result)->run();
}

} // namespace motifgrep::gzip
