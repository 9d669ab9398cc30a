#pragma once

#include "alphabet/alphabet.hpp"

#include <optional>
#include <string>

namespace motifgrep {

/// A motif, or a list of patterns, is a valid regular expression too, but one that can never match. For such
/// a one this throws a `Fault` with a hint. For one that may not mean what it seems to, it returns a warning.
std::optional<std::string> check_regex(std::string_view text, Alphabet alphabet);

} // namespace motifgrep
