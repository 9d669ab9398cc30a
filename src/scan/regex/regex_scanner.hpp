#pragma once

#include "pattern/pattern_list.hpp"
#include "scan/query.hpp"

namespace motifgrep {

/// For batches of whole records; circular ones stand twice in a row.
std::unique_ptr<Scanner> make_regex_scanner(Query const& query, PatternList const& patterns);

} // namespace motifgrep
