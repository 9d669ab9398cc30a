#pragma once

#include "names/header.hpp"
#include "pattern/pattern_list.hpp"
#include "scan/query.hpp"

namespace motifgrep {

/// The query that searches headers in place of sequences. Its hits have a piece and a pattern, but no
/// position. The list of patterns may be empty.
std::unique_ptr<Query> make_header_query(PatternList patterns, Options const& options, NameRules rules);

struct IdRules {
    bool ignores_case = false;
    bool is_for_mates = false; ///< If true, `a` also stands for `a/1` and `a/2`.
};

/// The query that looks each record's id up among `ids`, of which a repeated one counts once. Its hits have a
/// piece and a pattern, but no position. The list may be empty.
std::unique_ptr<Query> make_id_query(PatternList ids, Options const& options, IdRules rules);

} // namespace motifgrep
