#pragma once

#include "alphabet/alphabet.hpp"

#include <bit>

// What the letters of DNA and protein stand for.
namespace motifgrep {

/// Real residues, a bit for each at the place of its code. An ambiguous letter stands for several.
using Residues = std::uint32_t;

/// What a code of a sequence stands for. Nothing stands for none.
Residues residues_of_code(Alphabet alphabet, Code code);

/// What a letter of a pattern stands for; none if the alphabet lacks it.
Residues residues_of_letter(Alphabet alphabet, char letter);

/// The codes of a sequence that match a position which allows `residues`.
CodeSet accepted_codes(Alphabet alphabet, Residues residues, Ambiguity ambiguity);

/// The codes that stand for several residues.
CodeSet ambiguous_codes(Alphabet alphabet);

bool is_ambiguous(Alphabet alphabet, char letter);

/// Takes the last digit off `number`, in the base of the set's size, and returns the code that it picks. So
/// counting up from 0 spells every word that a row of sets allows.
inline Code pick_code(CodeSet set, std::size_t& number) {
    auto const base = static_cast<std::size_t>(std::popcount(set));
    for (std::size_t skipped = number % base; skipped > 0; --skipped)
        set &= set - 1;
    number /= base;
    return static_cast<Code>(std::countr_zero(set));
}

CodeSet complement(CodeSet dna_codes);

/// The complement of a nucleotide, in upper case. A character that has none stays.
char complement_letter(char letter, bool is_rna);

/// Turns DNA into its other strand. Case is kept.
void reverse_complement(std::span<char> letters);

/// About how often a letter of real data is in `set`. It guides choices and never decides a hit.
double chance_of(Alphabet alphabet, CodeSet set);

} // namespace motifgrep
