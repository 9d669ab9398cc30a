#pragma once

#include "match/matcher.hpp"

namespace motifgrep {

/// Compares a motif with no gaps in full, at the starts of one text that a filter has let pass.
template <typename Letters, typename Counter>
class Verifier {
public:
    Verifier(Codes text, Motif const& motif, std::uint32_t mismatches)
        : text_{text}, motif_{motif}, mismatches_{mismatches} {}

    /// Adds a match if there is one at `start`.
    void check(std::size_t start, MatchSink& matches) {
        std::size_t position = start;
        std::size_t long_runs = 0;
        std::uint32_t misses = 0;
        for (Element const& element : motif_.elements) {
            if (element.length > text_.size() - position)
                return;
            std::uint32_t const more = element.length < long_run
                                           ? misses_in(element.set, position, position + element.length)
                                           : slide(element, position, long_runs++);
            misses += more;
            if (misses > mismatches_ || (element.is_exact && more != 0))
                return;
            position += element.length;
        }
        matches.add(start, position - start, motif_.id, misses);
    }

private:
    /// A run this long, such as `x(5000)`, is not counted afresh at each start: `slide` updates its last
    /// count.
    static constexpr std::size_t long_run = 64;

    /// The mismatches of a long run, where it was last laid over the text.
    struct Tally {
        std::size_t begin = 0;
        std::size_t end = 0;
        std::uint32_t misses = 0;
    };

    [[nodiscard]] std::uint32_t misses_in(CodeSet set, std::size_t begin, std::size_t end) const {
        Counter::count(end - begin);
        std::uint32_t misses = 0;
#pragma GCC unroll 1
        for (std::size_t position = begin; position < end; ++position)
            misses += Letters::accepts(set, text_[position]) ? 0U : 1U;
        return misses;
    }

    std::uint32_t slide(Element const& run, std::size_t begin, std::size_t index) {
        if (index == tallies_.size())
            tallies_.emplace_back();
        Tally& tally = tallies_[index];
        if (begin < tally.begin || begin >= tally.end)
            tally = {begin, begin, 0};
        std::size_t const end = begin + run.length;
        tally = {begin, end,
                 tally.misses - misses_in(run.set, tally.begin, begin) + misses_in(run.set, tally.end, end)};
        return tally.misses;
    }

    Codes text_;
    Motif const& motif_;
    std::uint32_t mismatches_;
    std::vector<Tally> tallies_;
};

} // namespace motifgrep
