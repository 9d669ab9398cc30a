#pragma once

#include "alphabet/alphabet.hpp"
#include "support/buffer.hpp"

namespace motifgrep {

/// Which doubtful characters a sequence holds, so that the user can be warned.
struct InvalidLetters {
    bool has_foreign = false; ///< A character outside the alphabet, line ends aside.
    bool has_dot = false;     ///< A dot in DNA. It means N in reads, but may be an alignment's gap in FASTA.

    InvalidLetters& operator|=(InvalidLetters other) {
        return *this = {has_foreign || other.has_foreign, has_dot || other.has_dot};
    }
};

/// Turns DNA or protein letters, which must lie in a `Buffer`, into codes.
InvalidLetters encode(Alphabet alphabet, std::string_view letters, Buffer<Code>& codes);

/// Checks letters as `encode` does, without keeping their codes. `scratch` holds one small block at a time.
InvalidLetters find_invalid_letters(Alphabet alphabet, std::string_view letters, Buffer<Code>& scratch);

/// Makes the code of each lower-case letter match nothing.
void mask_lower_case(Alphabet alphabet, std::string_view letters, Buffer<Code>& codes);

bool is_foreign(Alphabet alphabet, char letter);

} // namespace motifgrep
