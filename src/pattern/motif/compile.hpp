#pragma once

#include "pattern/motif/motif_reader.hpp"
#include "pattern/pattern_list.hpp"

#include <limits>

namespace motifgrep {

/// Patterns that are tied to the same ends of a record, and that see the text read the same way.
struct PatternGroup {
    PatternSet patterns;
    bool is_at_start = false; ///< On the plus strand.
    bool is_at_end = false;
    Strand reading = Strand::plus; ///< Minus only for peptides, which meet the minus strand's translation.
};

struct CompiledMotifs {
    std::vector<PatternGroup> groups;
    std::vector<std::string> warnings;
    std::size_t shortest_hit = std::numeric_limits<std::size_t>::max();
};

/// Checks all that can be checked while the alphabet may be `automatic`, and returns the longest span of a
/// hit in the letters of the patterns. Throws `QueryError`.
std::size_t check_motifs(PatternList const& patterns, Alphabet alphabet, Options const& options);

/// Turns motifs of `alphabet` into codes, once for each of `strands`. Throws `QueryError`.
CompiledMotifs compile_motifs(PatternList const& patterns, Alphabet alphabet, Strand strands,
                              MotifOptions const& options);

} // namespace motifgrep
