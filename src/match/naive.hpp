#pragma once

#include "match/matcher.hpp"

#include <limits>

namespace motifgrep {

/// Tries every pattern at every start, a letter at a time. All other matchers are tested against this one,
/// so it stays plain.
template <typename Letters, typename Counter>
class Naive final : public Matcher {
public:
    explicit Naive(PatternSet patterns) : patterns_{std::move(patterns)} {}

    void find(Codes text, MatchSink& matches) const override {
        std::size_t const starts = std::min(text.size(), matches.start_limit());
        for (std::size_t index = 0; index < patterns_.literals.size(); ++index) {
            Codes const literal = patterns_.literals[index];
            for (std::size_t start = 0; start < starts; ++start)
                if (begins_with(text.subspan(start), literal))
                    matches.add(start, literal.size(), patterns_.literals.id(index));
        }
        Costs costs;
        Costs next;
        for (Motif const& motif : patterns_.motifs) {
            for (std::size_t start = 0; start < starts; ++start) {
                costs.assign(1, 0);
                for (std::size_t index = 0; index < motif.elements.size() && !costs.empty(); ++index) {
                    extend(text.subspan(start), motif.elements[index], costs, next);
                    costs.swap(next);
                }
                for (std::size_t length = 0; length < costs.size(); ++length)
                    if (costs[length] != unreachable)
                        matches.add(start, length, motif.id, costs[length]);
            }
        }
    }

private:
    /// For each length of text: the fewest mismatches with which the elements so far cover it.
    using Costs = std::vector<std::uint32_t>;
    static constexpr std::uint32_t unreachable = std::numeric_limits<std::uint32_t>::max();

    static bool begins_with(Codes text, Codes literal) {
        if (text.size() < literal.size())
            return false;
        for (std::size_t index = 0; index < literal.size(); ++index) {
            Counter::count();
            if (text[index] != literal[index])
                return false;
        }
        return true;
    }

    void extend(Codes text, Element element, Costs const& costs, Costs& next) const {
        next.clear();
        for (std::size_t from = 0; from < costs.size(); ++from) {
            std::uint32_t cost = costs[from];
            for (std::size_t taken = 0; cost != unreachable && cost <= patterns_.mismatches; ++taken) {
                if (element.is_optional || taken == element.length) {
                    next.resize(std::max(next.size(), from + taken + 1), unreachable);
                    next[from + taken] = std::min(next[from + taken], cost);
                }
                if (taken == element.length || from + taken == text.size())
                    break;
                Counter::count();
                cost += Letters::accepts(element.set, text[from + taken])
                            ? 0U
                            : element.cost_of_miss(patterns_.mismatches);
            }
        }
    }

    PatternSet patterns_;
};

} // namespace motifgrep
