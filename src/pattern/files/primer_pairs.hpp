#pragma once

#include "pattern/pattern_list.hpp"

namespace motifgrep {

enum class PrimerRole : bool { forward, reverse };

/// Primers, and the pairs that they form. A pair may have several primers in each role.
struct PrimerPairs {
    struct Member {
        std::uint32_t pair;
        PrimerRole role;
    };

    PatternList primers;
    std::vector<Member> members;    ///< By primer.
    std::vector<std::string> names; ///< By pair, in the order of their first primers.
};

/// Adds two primers under names that pair up. An unnamed pair is `FORWARD/REVERSE`.
void add_primer_pair(PatternList& primers, std::string_view forward, std::string_view reverse,
                     std::string_view name = {}, std::uint64_t line = 0, std::string_view label = {});

/// Pairs primers by their names, which end in `_F` and `_R`, `_LEFT` and `_RIGHT` or the like, and maybe then
/// in `_alt1` or `_2`. Throws `QueryError` for one that has no partner.
PrimerPairs pair_primers(PatternList primers);

} // namespace motifgrep
