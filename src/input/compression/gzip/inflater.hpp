#pragma once

#include "input/compression/gzip/tokenizer.hpp"
#include "input/compression/gzip/window.hpp"
#include "input/compression/predecoded.hpp"

namespace motifgrep::gzip {

/// Inflates the blocks of one deflate stream (RFC 1951) in order.
///
/// The text of a block can come in three ways: from tokens that another thread has made, from ISA-L, or from
/// tokens that are made here. The first two are used only for a whole block that they have read without a
/// fault, and whose header has been checked by `BlockHeader`. So the text, any fault, and the text before a
/// fault do not depend on the way.
class Inflater {
public:
    explicit Inflater(FindPredecoded find_predecoded);

    void restart();

    /// Reads a header, or makes some tokens or text. Returns false if `input` has too little for that. Only
    /// for when `window` has no text left to take. Throws `Fault`.
    bool step(BitReader& input);

    [[nodiscard]] Window& window() { return window_; }
    [[nodiscard]] bool is_between_blocks() const { return state_ == State::header; }
    [[nodiscard]] bool has_ended() const { return state_ == State::ended; }

private:
    enum class State : std::uint8_t { header, stored, coded, predecoded, ended };

    bool begin_block(BitReader& input);
    bool try_isal(BitReader& input);
    bool copy_stored(BitReader& input);
    bool make_tokens(BitReader& input);
    void replay_tokens();
    void end_block();

    FindPredecoded find_predecoded_;
    State state_ = State::header;
    BlockHeader header_;
    Tokenizer tokenizer_;
    Buffer<Token> own_tokens_;
    std::span<Token const> tokens_;       ///< Those that have yet to be replayed.
    std::optional<Stop> stop_;            ///< What follows them, in a coded block.
    std::size_t predecoded_bits_ = 0;     ///< The size of a predecoded block.
    std::size_t blocks_without_isal_ = 0; ///< After ISA-L has failed, how many blocks to keep from it.
    Window window_;
};

} // namespace motifgrep::gzip
