#pragma once

#include "cli/console.hpp"
#include "cli/options/arguments.hpp"

namespace motifgrep::cli {

/// Refuses, before any work is done, the paths that would lose data or fail later.
void check_paths(Arguments const& arguments, std::vector<std::string> const& inputs, Console& console);

} // namespace motifgrep::cli
