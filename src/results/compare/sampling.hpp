#pragma once

#include "input/batch.hpp"

#include <motifgrep/options.hpp>

#include <optional>
#include <string>

namespace motifgrep {

/// A literal of the given length from somewhere in the batches, the same on every run. Nothing if no stretch
/// of plain residues that long was found.
std::optional<std::string> sample_pattern(std::span<Batch const> batches, Alphabet alphabet,
                                          std::size_t length);

} // namespace motifgrep
