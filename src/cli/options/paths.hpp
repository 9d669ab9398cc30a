#pragma once

#include "cli/console.hpp"
#include "cli/options/arguments.hpp"
#include "input/directories.hpp"

namespace motifgrep::cli {

/// The files that the named inputs stand for.
FoundFiles find_files(Arguments const& arguments, std::vector<std::string> const& named, Console& console);

/// Refuses, before any work is done, the paths that would lose data or fail later.
void check_paths(Arguments const& arguments, std::vector<std::string> const& inputs, Console& console);

} // namespace motifgrep::cli
