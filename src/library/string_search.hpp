#pragma once

#include "scan/query.hpp"

#include <motifgrep/searcher.hpp>

namespace motifgrep {

/// Searches a sequence in memory as if it were the one record of a file, on the calling thread.
void search_string(Query const& query, std::string_view id, std::string_view sequence,
                   Searcher::Callback const& on_hit, Control const& control);

} // namespace motifgrep
