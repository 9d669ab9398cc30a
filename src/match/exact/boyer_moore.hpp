#pragma once

#include "match/exact/each_literal.hpp"
#include "match/words.hpp"

#include <cmath>

namespace motifgrep {

/// For each position of `pattern`, how many letters that end there are also a suffix of the pattern.
inline std::vector<std::uint32_t> suffix_lengths(Codes pattern) {
    // The Z algorithm, on the pattern read backwards.
    std::size_t const size = pattern.size();
    auto const from_end = [&](std::size_t distance) { return pattern[size - 1 - distance]; };
    std::vector<std::uint32_t> lengths(size, static_cast<std::uint32_t>(size));
    std::size_t box_begin = 0;
    std::size_t box_end = 0;
    for (std::size_t shift = 1; shift < size; ++shift) {
        std::size_t length =
            shift < box_end ? std::min<std::size_t>(box_end - shift, lengths[shift - box_begin]) : 0;
        while (shift + length < size && from_end(length) == from_end(shift + length))
            ++length;
        lengths[shift] = static_cast<std::uint32_t>(length);
        if (shift + length > box_end) {
            box_begin = shift;
            box_end = shift + length;
        }
    }
    std::reverse(lengths.begin(), lengths.end());
    return lengths;
}

/// The good-suffix rule. For each length of matched suffix: the least shift that lines up an equal substring
/// of the pattern with another letter before it, or else a prefix. For the whole pattern that is its period.
inline std::vector<std::uint32_t> good_suffix_shifts(Codes pattern) {
    std::size_t const size = pattern.size();
    std::vector<std::uint32_t> const lengths = suffix_lengths(pattern);
    std::vector<std::uint32_t> shifts(size + 1);
    std::size_t border = 0;
    for (std::size_t matched = 0; matched <= size; ++matched) {
        if (matched > 0 && matched < size && lengths[matched - 1] == matched)
            border = matched;
        shifts[matched] = static_cast<std::uint32_t>(size - border);
    }
    for (std::size_t end = 0; end + 1 < size; ++end)
        shifts[lengths[end]] = static_cast<std::uint32_t>(size - 1 - end);
    return shifts;
}

/// Boyer and Moore. The pattern is compared from its end, so that a mismatch can move it on by many letters.
///
/// Any one base stands near the end of most patterns, and so barely shifts them. The bad-character rule is
/// therefore applied first to the last q letters as one, through a hash. Galil's rule keeps the time linear
/// where hits overlap.
template <typename Letters, typename Counter>
class BoyerMooreSearch {
public:
    explicit BoyerMooreSearch(Codes pattern)
        : pattern_{pattern},
          gram_size_{gram_size_for(pattern.size())},
          gram_mask_{first_codes(gram_size_)},
          longest_shift_{std::min<std::size_t>(pattern.size() - gram_size_ + 1, longest_gram_shift)},
          gram_shifts_(std::size_t{1} << table_bits, static_cast<std::uint16_t>(longest_shift_)),
          good_suffix_{good_suffix_shifts(pattern)} {
        for (std::size_t shift = longest_shift_; shift-- > 0;)
            gram_shifts_[hash_gram(&pattern[pattern.size() - gram_size_ - shift])] =
                static_cast<std::uint16_t>(shift);
        for (std::size_t position = 0; position < pattern.size(); ++position)
            past_last_[pattern[position]] = static_cast<std::uint32_t>(position + 1);
    }

    template <typename Report>
    void find(Codes text, Report report) const {
        std::size_t const size = pattern_.size();
        std::size_t const starts = text.size() - size + 1;
        std::size_t known = 0; // Galil's rule: this many letters at the front matched in the last hit.
        for (std::size_t start = 0; start < starts;) {
            if (known == 0 &&
                (start = skip_bad_grams(text.data() + size - gram_size_, start, starts)) >= starts)
                return;
            std::size_t left = size;
            for (; left > known; --left) {
                Counter::count();
                if (text[start + left - 1] != pattern_[left - 1])
                    break;
            }
            if (left == known) {
                report(start);
                start += good_suffix_[size];
                known = size - good_suffix_[size];
            } else {
                std::size_t const bad_character =
                    left - std::min<std::size_t>(past_last_[text[start + left - 1]], left);
                start += std::max<std::size_t>(bad_character, good_suffix_[size - left]);
                known = 0;
            }
        }
    }

private:
    /// The table stays in the L1 cache, and an eighth of it at most is filled.
    static constexpr unsigned table_bits = 13;
    static constexpr std::size_t longest_gram_shift = 1024;

    /// Chooses q: so large that a q-gram of the text is seldom in the pattern, but at most about half the
    /// pattern.
    static std::size_t gram_size_for(std::size_t pattern_size) {
        constexpr double rarity = 64;
        auto const size = static_cast<std::size_t>(
            std::ceil(std::log2(rarity * static_cast<double>(pattern_size)) / std::log2(Letters::variety)));
        return std::min({size, word_size, pattern_size / 2 + 1});
    }

    [[nodiscard]] std::size_t hash_gram(Code const* gram) const {
        return ((load<std::uint64_t>(gram) & gram_mask_) * hash_multiplier) >> (64 - table_bits);
    }

    /// The first start from `start` on whose last gram, at `last_grams[start]`, may be the pattern's.
    [[nodiscard]] std::size_t skip_bad_grams(Code const* last_grams, std::size_t start,
                                             std::size_t starts) const {
        while (start < starts) {
            std::size_t shift = 0;
            // As a loop of its own, the common case runs ahead without waiting for the table.
            for (; start < starts; start += longest_shift_) {
                Counter::count();
                if ((shift = gram_shifts_[hash_gram(last_grams + start)]) < longest_shift_)
                    break;
            }
            if (shift == 0)
                break;
            start += shift;
        }
        return start;
    }

    Codes pattern_;
    std::size_t gram_size_;
    std::uint64_t gram_mask_;
    std::size_t longest_shift_;
    std::vector<std::uint16_t> gram_shifts_;
    std::vector<std::uint32_t> good_suffix_;
    /// For each code: its last position in the pattern, plus one.
    std::array<std::uint32_t, Letters::size> past_last_{};
};

template <typename Letters, typename Counter>
using BoyerMoore = EachLiteral<BoyerMooreSearch<Letters, Counter>>;

} // namespace motifgrep
