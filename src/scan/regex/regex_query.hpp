#pragma once

#include "pattern/pattern_list.hpp"
#include "scan/query.hpp"

namespace motifgrep {

std::unique_ptr<Query> make_regex_query(PatternList patterns, Options const& options);

} // namespace motifgrep
