#pragma once

#include "alphabet/alphabet.hpp"
#include "support/buffer.hpp"

namespace motifgrep {

/// What some letters hold that the user may have to be warned of.
struct InvalidLetters {
    bool has_foreign = false; ///< A character outside the alphabet, line ends aside.
    bool has_dot = false;     ///< In reads it stands for N, but in FASTA it may be an alignment's gap.

    InvalidLetters& operator|=(InvalidLetters other) {
        return *this = {has_foreign || other.has_foreign, has_dot || other.has_dot};
    }
};

/// Turns DNA or protein letters, which must lie in a `Buffer`, into codes.
InvalidLetters encode(Alphabet alphabet, std::string_view letters, Buffer<Code>& codes);

/// What `encode` would find, with little memory: `scratch` takes a block at a time.
InvalidLetters find_invalid_letters(Alphabet alphabet, std::string_view letters, Buffer<Code>& scratch);

/// Makes the code of each lower-case letter match nothing.
void mask_lower_case(Alphabet alphabet, std::string_view letters, Buffer<Code>& codes);

bool is_foreign(Alphabet alphabet, char letter);

} // namespace motifgrep
