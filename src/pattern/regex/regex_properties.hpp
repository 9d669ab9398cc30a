#pragma once

#include "pattern/pattern_set.hpp"
#include "pattern/regex/regex_tokens.hpp"

namespace motifgrep {

/// A pattern of fixed length, as the codes that each position accepts.
using CodeSets = std::vector<CodeSet>;

inline Motif motif_of(CodeSets const& substring, PatternId id) {
    Motif motif{.id = id};
    for (CodeSet const set : substring)
        motif.append({set});
    return motif;
}

/// Substrings to search for before RE2 runs. Every match of the expression contains one of them, beginning
/// from `nearest` to `furthest` letters after the match's start.
struct Prefilter {
    std::vector<CodeSets> substrings; ///< Empty if there is no prefilter.
    std::size_t nearest = 0;
    std::size_t furthest = 0;
};

/// Limits a match of unbounded length: all but `others` of its letters are in the set `looped`.
struct Loops {
    CodeSet accepted = 0; ///< The codes that any position accepts.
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
    bool has_anchor = false; ///< Such as `^` or `\b`. The other properties ignore anchors.
};

/// Analyses an expression. It gets a prefilter only if that is likely to be quicker than RE2 alone.
RegexProperties properties_of(std::string_view expression, Alphabet alphabet);

} // namespace motifgrep
