#pragma once

#include "pattern/pattern_list.hpp"

#include <motifgrep/options.hpp>

namespace motifgrep {

/// Of patterns that seem to hold their `--prefix` or `--suffix` already, such as a guide with its PAM.
std::vector<std::string> affix_warnings(PatternList const& patterns, Alphabet alphabet,
                                        Options const& options);

} // namespace motifgrep
