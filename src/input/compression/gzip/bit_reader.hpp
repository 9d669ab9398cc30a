#pragma once

#include "support/buffer.hpp"

#include <cstdint>
#include <string_view>

namespace motifgrep::gzip {

/// The next 57 bits or more, lowest first, from bit `position` of `bytes` on. Eight bytes must be there.
inline std::uint64_t bits_at(char const* bytes, std::size_t position) {
    return load<std::uint64_t>(bytes + position / 8) >> (position % 8);
}

constexpr unsigned low_bits(std::uint64_t bits, unsigned count) {
    return static_cast<unsigned>(bits & ((std::uint64_t{1} << count) - 1));
}

/// Reads bits in the order of RFC 1951, section 3.1.1. Past the end of its bytes it reads zeros, so a caller
/// may parse first, and then ask `is_overrun` whether the result counts.
struct BitReader {
    std::string_view bytes;
    std::size_t position = 0; ///< In bits.

    [[nodiscard]] std::size_t size() const { return 8 * bytes.size(); }
    [[nodiscard]] bool is_overrun() const { return position > size(); }

    /// The next 57 bits or more.
    [[nodiscard]] std::uint64_t peek() const {
        std::size_t const byte = position / 8;
        if (byte + sizeof(std::uint64_t) <= bytes.size())
            return bits_at(bytes.data(), position);
        std::uint64_t word = 0;
        if (byte < bytes.size())
            std::memcpy(&word, &bytes[byte], bytes.size() - byte);
        return word >> (position % 8);
    }

    /// Takes up to 32 bits.
    unsigned read(unsigned count) {
        unsigned const value = low_bits(peek(), count);
        position += count;
        return value;
    }

    void align_to_byte() { position = (position + 7) / 8 * 8; }
};

} // namespace motifgrep::gzip
