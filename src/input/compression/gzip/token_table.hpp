#pragma once

#include "input/compression/gzip/block_header.hpp"
#include "input/compression/gzip/token.hpp"

namespace motifgrep::gzip {

/// Turns the next bits of a block into a token. Any bits give a token, so it is safe to begin anywhere.
class TokenTable {
public:
    void assign(BlockCodes const& codes);

    /// One literal, match or stop, straight from RFC 1951, section 3.2.5.
    [[nodiscard]] Token decode(std::uint64_t bits) const;

    /// A match or up to two literals, by two look-ups and no branch. The first finds a literal or a length,
    /// and the second a further literal or the distance. The result counts only if `is_hit`.
    [[nodiscard]] Token look_up(std::uint64_t bits) const {
        Token const first = first_halves_[low_bits(bits, first_bits)];
        bits >>= input_bits(first);
        std::size_t const offset = (raw(first) & literal_flag) * (second_size / literal_flag);
        SecondHalf const& second = second_halves_[offset + low_bits(bits, second_bits)];
        auto const extra = static_cast<unsigned>(bits >> second.code_length) & second.extra_mask;
        return Token{raw(first) + raw(second.token) + raw(match_token(0, 0, extra))};
    }

    /// Stops and long codes are not in the tables, and are left to `decode`.
    static bool is_hit(Token token) { return (raw(token) & miss_bits) == 0; }

private:
    /// The tables should fit a core's first cache together, and be quick to fill for each block.
    static constexpr unsigned first_bits = 12;
    static constexpr unsigned second_bits = 10;
    static constexpr std::size_t second_size = std::size_t{1} << second_bits;
    /// A half that is missing claims this many bits of input. Few true tokens take as many.
    static constexpr unsigned miss_bits = 32;

    struct SecondHalf {
        Token token;
        std::uint16_t extra_mask; ///< For the extra bits of a distance, which follow its code.
        std::uint8_t code_length;
    };

    void fill_first_halves();
    void fill_second_halves();

    std::array<Token, std::size_t{1} << first_bits> first_halves_{};
    std::array<SecondHalf, 2 * second_size> second_halves_{}; ///< After a length, then after a literal.
    BlockCodes codes_;
};

} // namespace motifgrep::gzip
