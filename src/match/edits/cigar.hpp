#pragma once

#include "match/edits/edit_pattern.hpp"

#include <string>

namespace motifgrep {

/// How a pattern aligns with all of `text`, as SAM's `=`, `X`, `I` and `D` with the pattern as the read. Of
/// the alignments with the fewest errors and then the fewest indels, it is the one whose gaps come earliest.
/// Nothing if that takes more than `errors`.
std::optional<std::string> cigar_of(Motif const& motif, Alphabet alphabet, Codes text, std::uint32_t errors,
                                    bool has_indels);

} // namespace motifgrep
