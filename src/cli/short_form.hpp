#pragma once

#include "cli/arguments.hpp"

namespace motifgrep::cli {

/// `motifgrep PATTERN [options] [FILE...]`, as the call of `locate` that it stands for. Throws `QueryError`
/// if the first word is more likely a mistyped command.
Arguments short_form(std::vector<std::string> const& words);

} // namespace motifgrep::cli
