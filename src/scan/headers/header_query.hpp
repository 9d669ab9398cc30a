#pragma once

#include "names/header.hpp"
#include "pattern/pattern_list.hpp"
#include "scan/query.hpp"

namespace motifgrep {

/// Searches headers in place of sequences. A hit tells only its piece and its pattern. There may be no
/// pattern.
std::unique_ptr<Query> make_header_query(PatternList patterns, Options const& options, NameRules rules);

} // namespace motifgrep
