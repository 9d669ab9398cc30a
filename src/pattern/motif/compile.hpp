#pragma once

#include "pattern/motif/motif_reader.hpp"
#include "pattern/pattern_list.hpp"

#include <limits>

namespace motifgrep {

/// Patterns with the same anchors that are matched against the same text, and so can share a matcher.
struct PatternGroup {
    PatternSet patterns;
    bool is_at_start = false; ///< On the plus strand.
    bool is_at_end = false;
    /// Minus only for peptides, which are matched against the translated minus strand.
    Strand reading = Strand::plus;
};

struct CompiledMotifs {
    std::vector<PatternGroup> groups;
    std::vector<std::string> warnings;
    std::size_t shortest_hit = std::numeric_limits<std::size_t>::max();
};

/// Checks the patterns as far as is possible before the alphabet is known, and returns the greatest length of
/// a hit, in the patterns' letters. Throws `QueryError`.
std::size_t check_motifs(PatternList const& patterns, Alphabet alphabet, Options const& options);

/// Turns motifs of `alphabet` into codes, once for each of `strands`. Throws `QueryError`.
CompiledMotifs compile_motifs(PatternList const& patterns, Alphabet alphabet, Strand strands,
                              MotifOptions const& options);

} // namespace motifgrep
