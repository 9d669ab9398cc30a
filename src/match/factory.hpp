#pragma once

#include "match/algorithm.hpp"
#include "match/matcher.hpp"

#include <set>

namespace motifgrep {

/// Builds matchers, and remembers which algorithms they run.
class MatcherFactory {
public:
    MatcherFactory(Algorithm wanted, Counting counting) : wanted_{wanted}, counting_{counting} {}

    /// Throws `Unserved` if a forced algorithm cannot search for the patterns.
    std::unique_ptr<Matcher> make(PatternSet patterns);

    /// Such as "simd and q-gram".
    [[nodiscard]] std::string algorithms_used() const;

private:
    std::unique_ptr<MatcherGroup> make_without_gaps(PatternSet patterns);
    void add(Algorithm algorithm, PatternSet patterns, MatcherGroup& matchers);

    Algorithm wanted_;
    Counting counting_;
    std::set<Algorithm> used_;
};

} // namespace motifgrep
