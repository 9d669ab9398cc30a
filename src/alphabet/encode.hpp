#pragma once

#include "alphabet/alphabet.hpp"
#include "support/buffer.hpp"

namespace motifgrep {

/// Turns DNA or protein letters, which must lie in a `Buffer`, into codes. Returns whether one of them,
/// line ends aside, is foreign to the alphabet or is a dot, which may be an alignment's gap.
bool encode(Alphabet alphabet, std::string_view letters, Buffer<Code>& codes);

/// Makes the code of each lower-case letter match nothing.
void mask_lower_case(Alphabet alphabet, std::string_view letters, Buffer<Code>& codes);

bool is_foreign(Alphabet alphabet, char letter);

/// Line ends aside. The letters must lie in a `Buffer`.
bool has_foreign_letter(Alphabet alphabet, std::string_view letters);

} // namespace motifgrep
