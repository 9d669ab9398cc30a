#pragma once

#include "pattern/pattern_list.hpp"
#include "search/query.hpp"

namespace motifgrep {

enum class NameMatch : std::uint8_t { word, substring, exact };

struct NameRules {
    NameMatch match = NameMatch::word;
    bool ignores_case = false;
};

/// Searches headers in place of sequences. A hit tells only its piece and its pattern. There may be no
/// pattern.
std::unique_ptr<Query> make_header_query(PatternList patterns, Options const& options, NameRules rules);

} // namespace motifgrep
