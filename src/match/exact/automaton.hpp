#pragma once

#include "match/exact/each_literal.hpp"

namespace motifgrep {

/// The string-matching automaton. Its state is the length of the longest prefix of the pattern that ends
/// here, and a table gives the next state for every letter: one look-up a letter, whatever the text.
///
/// Each look-up must wait for the one before, so for DNA a second table takes three letters at a time.
template <typename Letters, typename Counter>
class AutomatonSearch {
public:
    explicit AutomatonSearch(Codes pattern) : size_{pattern.size()}, next_((size_ + 1) * width) {
        // A state has the transitions of its longest border, except for the letter that extends the match.
        std::size_t border = 0;
        for (std::size_t state = 0; state <= size_; ++state) {
            if (state > 0)
                std::copy_n(&next_[border * width], width, &next_[state * width]);
            if (state == size_)
                break;
            border = next_[border * width + pattern[state]];
            next_[state * width + pattern[state]] = static_cast<std::uint32_t>(state + 1);
        }
        if (Letters::kind == Alphabet::dna && (size_ + 1) * triple_width < passes_final_state)
            tabulate_triples();
    }

    template <typename Report>
    void find(Codes text, Report report) const {
        std::size_t state = 0;
        for (std::size_t position = 0; position < text.size();) {
            if (!triples_.empty())
                state = run_triples(text, position, state);
            std::size_t const end = triples_.empty() ? text.size() : std::min(position + 3, text.size());
            for (; position < end; ++position) {
                Counter::count();
                state = next_[state * width + column(text[position])];
                if (state == size_)
                    report(position + 1 - size_);
            }
        }
    }

private:
    /// All codes that no literal holds share the last column.
    static constexpr std::size_t width = std::min(Letters::literal_size + 1, Letters::size);
    static constexpr std::size_t triple_width = width * width * width;
    static constexpr std::uint16_t passes_final_state = 0xFFFF;

    static std::size_t column(Code code) { return std::min<std::size_t>(code, width - 1); }

    /// Builds the table for three letters at a time. An entry is the start of the next state's row, which
    /// saves a multiplication in the chain of look-ups.
    void tabulate_triples() {
        for (std::size_t from = 0; from <= size_; ++from) {
            for (std::size_t triple = 0; triple < triple_width; ++triple) {
                std::size_t const first = next_[from * width + triple / (width * width)];
                std::size_t const second = next_[first * width + triple / width % width];
                std::size_t const third = next_[second * width + triple % width];
                bool const accepts = first == size_ || second == size_ || third == size_;
                triples_.push_back(accepts ? passes_final_state
                                           : static_cast<std::uint16_t>(third * triple_width));
            }
        }
    }

    /// Moves `position` up to the next three letters that hold the end of a hit, and returns the state there.
    std::size_t run_triples(Codes text, std::size_t& position, std::size_t state) const {
        std::size_t row = state * triple_width;
        for (; position + 3 <= text.size(); position += 3) {
            Counter::count();
            std::uint16_t const* const entries =
                &triples_[(column(text[position]) * width + column(text[position + 1])) * width +
                          column(text[position + 2])];
            if (entries[row] == passes_final_state)
                break;
            row = entries[row];
        }
        return row / triple_width;
    }

    std::size_t size_;
    std::vector<std::uint32_t> next_;
    std::vector<std::uint16_t> triples_;
};

template <typename Letters, typename Counter>
using Automaton = EachLiteral<AutomatonSearch<Letters, Counter>>;

} // namespace motifgrep
