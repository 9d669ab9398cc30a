#pragma once

#include "pattern/pattern_set.hpp"
#include "pattern/regex/regex_tokens.hpp"

namespace motifgrep {

/// The codes that each of some positions in a row accepts.
using CodeSets = std::vector<CodeSet>;

inline Motif motif_of(CodeSets const& substring, PatternId id) {
    Motif motif{.id = id};
    for (CodeSet const set : substring)
        motif.append({set});
    return motif;
}

/// Every match holds one of these stretches, from `nearest` to `furthest` letters after its start.
struct Prefilter {
    std::vector<CodeSets> substrings; ///< None if no clue is known.
    std::size_t nearest = 0;
    std::size_t furthest = 0;
};

/// What bounds a match that has no longest: all but `others` of its letters are of the set `looped`.
struct Loops {
    CodeSet accepted = 0; ///< By any position.
    CodeSet looped = 0;
    std::size_t others = 0;
};

/// What all matches of an expression have in common.
struct RegexProperties {
    std::size_t shortest = 0;
    std::size_t longest = 0; ///< May be `RegexToken::unbounded`.
    CodeSets prefix;
    CodeSets suffix;
    Prefilter prefilter;
    Loops loops;
    bool has_anchor = false; ///< Such as `^` or `\b`. The rest takes it for matching anywhere.
};

/// It has a clue only if that is likely to be quicker to search for than the expression.
RegexProperties properties_of(std::string_view expression, Alphabet alphabet);

} // namespace motifgrep
