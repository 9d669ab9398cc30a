#pragma once

#include "cli/options/arguments.hpp"
#include "output/hit_view.hpp"

namespace motifgrep::cli {

/// Whether the results go to a person: to standard output, which is a terminal.
bool writes_to_terminal(Arguments const& arguments);

ViewStyle view_style_for(Arguments const& arguments, std::vector<std::string> const& inputs);

} // namespace motifgrep::cli
