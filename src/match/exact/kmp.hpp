#pragma once

#include "match/exact/each_literal.hpp"
#include "match/words.hpp"

namespace motifgrep {

/// For each prefix of `pattern`, the length of its longest border: a proper prefix that is also its suffix.
inline std::vector<std::uint32_t> prefix_function(Codes pattern) {
    std::vector<std::uint32_t> borders(pattern.size());
    std::uint32_t border = 0;
    for (std::size_t end = 1; end < pattern.size(); ++end) {
        while (border > 0 && pattern[end] != pattern[border])
            border = borders[border - 1];
        if (pattern[end] == pattern[border])
            ++border;
        borders[end] = border;
    }
    return borders;
}

/// Knuth, Morris and Pratt. After a mismatch, the letters that did match tell how much of the pattern still
/// does: their longest border. The text is never read backwards, so the time is linear.
template <typename Letters, typename Counter>
class KmpSearch {
public:
    explicit KmpSearch(Codes pattern)
        : pattern_{pattern},
          borders_{prefix_function(pattern)},
          head_mask_{first_codes(pattern.size())},
          head_{load<std::uint64_t>(pattern.data()) & head_mask_} {}

    template <typename Report>
    void find(Codes text, Report report) const {
        std::size_t matched = 0;
        for (std::size_t position = 0; position < text.size(); ++position) {
            if (matched == 0 && (position = next_possible_start(text, position)) == text.size())
                return;
            while (!equal(text[position], pattern_[matched++])) {
                if (--matched == 0)
                    break;
                matched = borders_[matched - 1];
            }
            if (matched == pattern_.size()) {
                report(position + 1 - matched);
                matched = borders_[matched - 1];
            }
        }
    }

private:
    static bool equal(Code one, Code other) {
        Counter::count();
        return one == other;
    }

    /// Skips to where the pattern's first eight letters match. In a small alphabet, a test of single letters
    /// succeeds so often that the branch would be mispredicted.
    [[nodiscard]] std::size_t next_possible_start(Codes text, std::size_t position) const {
        for (; position < text.size(); ++position) {
            Counter::count();
            if ((load<std::uint64_t>(text.data() + position) & head_mask_) == head_)
                break;
        }
        return position;
    }

    Codes pattern_;
    std::vector<std::uint32_t> borders_;
    std::uint64_t head_mask_;
    std::uint64_t head_;
};

template <typename Letters, typename Counter>
using Kmp = EachLiteral<KmpSearch<Letters, Counter>>;

} // namespace motifgrep
