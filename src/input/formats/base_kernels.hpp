#pragma once

#include <span>

// The loops that see every base of a SAM or BAM file. Sources and targets must lie in a `Buffer`.
namespace motifgrep {

/// Fills `letters` from BAM's codes, two to a byte. It may write past their end.
void unpack_bases(char const* packed, std::span<char> letters);

/// For letters of `sam_bases`. It may write past their end.
void reverse_complement_bases(std::span<char> letters);

} // namespace motifgrep
