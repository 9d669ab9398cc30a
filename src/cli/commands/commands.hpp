#pragma once

#include "cli/run.hpp"

// Each returns the exit status, or throws.
namespace motifgrep::cli {

int locate(Arguments const& arguments, Console& console);
int count(Arguments const& arguments, Console& console);
int filter(Arguments const& arguments, Console& console);
int names(Arguments const& arguments, Console& console);
int compare(Arguments const& arguments, Console& console);

/// `count --by pattern`, under any column titles.
int write_totals(Run& run, Query const& query, std::vector<std::string_view> const& columns);

/// `filter --paired`.
int filter_pairs(Run& run, Query const& query, bool is_inverted);

} // namespace motifgrep::cli
