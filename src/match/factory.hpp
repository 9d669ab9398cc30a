#pragma once

#include "match/choose.hpp"
#include "match/matcher.hpp"

#include <set>

namespace motifgrep {

/// Builds the matcher for a set of patterns, often out of several algorithms, and remembers which it used.
class MatcherFactory {
public:
    /// `threads` is for building large tables, with 0 for the default (see `thread_count`).
    MatcherFactory(Algorithm wanted, Counting counting, unsigned threads = 1)
        : wanted_{wanted}, counting_{counting}, threads_{threads} {}

    /// Throws `UnsupportedAlgorithm` if a forced algorithm cannot search for the patterns.
    std::unique_ptr<Matcher> make(PatternSet patterns);

    /// The algorithms of all matchers made so far, such as "simd and q-gram".
    [[nodiscard]] std::string algorithms_used() const;

private:
    std::unique_ptr<Matcher> make_without_gaps(PatternSet patterns);
    std::unique_ptr<Matcher> make_with_unique_seeds(PatternSet patterns);
    std::unique_ptr<Matcher> make_as_chosen(PatternSet patterns);
    void add(Assignment assignment, MatcherGroup& matchers);

    Algorithm wanted_;
    Counting counting_;
    unsigned threads_;
    std::set<Algorithm> used_;
};

} // namespace motifgrep
