#pragma once

#include <array>
#include <cstdint>
#include <span>

namespace motifgrep::gzip {

/// A canonical Huffman code, as in RFC 1951, section 3.2.2.
class HuffmanCode {
public:
    static constexpr unsigned longest_code = 15;
    static constexpr unsigned most_symbols = 288;
    static constexpr unsigned no_symbol = most_symbols;

    struct Decoded {
        unsigned symbol;
        unsigned length;
    };

    /// Takes the length of each symbol's code, or 0 for none. Returns whether zlib would take them: the code
    /// must be complete, or have one symbol of one bit, or none. If not, no other member may be used.
    bool assign(std::span<std::uint8_t const> lengths);

    /// Whether any bits begin with the code of a symbol.
    [[nodiscard]] bool is_complete() const { return limits_[longest_code] == 1U << longest_code; }

    /// The symbol whose code `bits` begin with, or else `no_symbol`, with a length of one bit.
    [[nodiscard]] Decoded decode(std::uint64_t bits) const {
        auto const code = static_cast<std::uint16_t>(reversed(bits, longest_code));
        // The limits rise, so to count them is to search them, but with no branch.
        std::uint16_t length = 0;
        for (std::uint16_t const limit : limits_)
            length = static_cast<std::uint16_t>(length + (limit <= code ? 1 : 0));
        if (length > longest_code)
            return {no_symbol, 1};
        unsigned const rank = static_cast<unsigned>(code - limits_[length - 1]) >> (longest_code - length);
        return {symbols_[starts_[length] + rank], length};
    }

    /// Calls `visit(symbol, bits)` for each code of `length` bits, with the bits as they stand in the input.
    template <typename Visit>
    void for_each_code(unsigned length, Visit visit) const {
        unsigned code = unsigned{limits_[length - 1]} >> (longest_code - length);
        for (unsigned index = starts_[length]; index < starts_[length + 1]; ++index)
            visit(unsigned{symbols_[index]}, reversed(code++, length));
    }

private:
    /// The lowest `count` bits, at most 16, in the opposite order. Codes are packed highest bit first.
    static unsigned reversed(std::uint64_t bits, unsigned count) {
        return (unsigned{reversed_bytes[bits & 0xFFU]} << 8U | reversed_bytes[bits >> 8U & 0xFFU]) >>
               (16 - count);
    }

    static constexpr std::array<std::uint8_t, 256> reversed_bytes = [] {
        std::array<std::uint8_t, 256> table{};
        for (unsigned byte = 1; byte < table.size(); ++byte)
            table[byte] = static_cast<std::uint8_t>(table[byte / 2] / 2 + byte % 2 * 128);
        return table;
    }();

    /// For each length, the first code that is longer, with zeros added to make it `longest_code` bits long.
    std::array<std::uint16_t, longest_code + 1> limits_{};
    /// For each length, where its symbols begin in `symbols_`.
    std::array<std::uint16_t, longest_code + 2> starts_{};
    /// In the order of their codes.
    std::array<std::uint16_t, most_symbols> symbols_{};
};

} // namespace motifgrep::gzip
