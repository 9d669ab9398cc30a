#pragma once

#include "alphabet/alphabet.hpp"

#include <array>

namespace motifgrep {

/// What we take from SeqAn3's alphabets, as plain tables, so that no header needs SeqAn3.
struct SeqanTables {
    std::array<Code, 256> dna_codes; ///< The code of each byte; `nothing` if it is not in the alphabet.
    std::array<Code, 256> protein_codes;
    std::array<Code, Dna::size> complement;
    std::array<char, 64> standard_amino_acids; ///< Indexed by a codon's three codes, as a number in base 4.
};

extern SeqanTables const seqan_tables;

} // namespace motifgrep
