#pragma once

#include "names/header.hpp"
#include "pattern/pattern_list.hpp"
#include "scan/query.hpp"

namespace motifgrep {

/// Searches headers in place of sequences. A hit tells only its piece and its pattern. There may be no
/// pattern.
std::unique_ptr<Query> make_header_query(PatternList patterns, Options const& options, NameRules rules);

struct IdRules {
    bool ignores_case = false;
    bool is_for_mates = false; ///< Then `a` also stands for `a/1` and `a/2`.
};

/// Looks the id of each record up among `ids`, of which a repeated one counts once. A hit tells only its
/// piece and its pattern. There may be no id.
std::unique_ptr<Query> make_id_query(PatternList ids, Options const& options, IdRules rules);

} // namespace motifgrep
