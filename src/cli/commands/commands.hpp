#pragma once

#include "cli/run.hpp"

// A command turns its arguments into a query and a collector, and runs them. What it computes lies in the
// folders below, where the library can use it too. Each returns the exit status, or throws.
namespace motifgrep::cli {

int locate(Arguments const& arguments, Console& console);
int amplicon(Arguments const& arguments, Console& console);
int count(Arguments const& arguments, Console& console);
int filter(Arguments const& arguments, Console& console);
int names(Arguments const& arguments, Console& console);
int compare(Arguments const& arguments, Console& console);

} // namespace motifgrep::cli
