#pragma once

#include "request/options/option_table.hpp"

namespace motifgrep::cli {

std::string version_text();
std::string general_help();
std::string help_of(CommandInfo const& command);

} // namespace motifgrep::cli
