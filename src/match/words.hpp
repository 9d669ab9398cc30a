#pragma once

#include "alphabet/alphabet.hpp"
#include "support/buffer.hpp"

// Helpers that compare and hash eight codes at a time, in a 64-bit word.
namespace motifgrep {

inline constexpr std::size_t word_size = sizeof(std::uint64_t);

/// 2^64 divided by the golden ratio. The high bits of a product with it depend on all bits of a word.
inline constexpr std::uint64_t hash_multiplier = 0x9E3779B97F4A7C15;

/// A mask for the first `count` codes of a word, or for all eight if `count` is greater.
constexpr std::uint64_t first_codes(std::size_t count) {
    return count >= word_size ? ~std::uint64_t{0} : (std::uint64_t{1} << (8 * count)) - 1;
}

/// Whether `pattern` matches at `text`. Both may be read a word past their ends.
template <typename Counter>
bool matches_at(Code const* text, Codes pattern) {
    for (std::size_t done = 0; done < pattern.size(); done += word_size) {
        Counter::count();
        if (((load<std::uint64_t>(text + done) ^ load<std::uint64_t>(pattern.data() + done)) &
             first_codes(pattern.size() - done)) != 0)
            return false;
    }
    return true;
}

} // namespace motifgrep
