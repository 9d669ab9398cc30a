#pragma once

#include "alphabet/alphabet.hpp"

#include <bit>

// What the letters of DNA and protein stand for.
namespace motifgrep {

/// A set of unambiguous bases or amino acids, in which the code of each is the number of its bit.
using Residues = std::uint32_t;

/// The residues that a code of a sequence stands for. The code `nothing` stands for none.
Residues residues_of_code(Alphabet alphabet, Code code);

/// The residues that a letter of a pattern stands for; none if the alphabet lacks the letter.
Residues residues_of_letter(Alphabet alphabet, char letter);

/// The codes of a sequence that match a position which allows `residues`.
CodeSet accepted_codes(Alphabet alphabet, Residues residues, Ambiguity ambiguity);

/// The codes that stand for several residues.
CodeSet ambiguous_codes(Alphabet alphabet);

bool is_ambiguous(Alphabet alphabet, char letter);

/// Picks a code of `set` by the last digit of `number`, in the base of the set's size, and removes that
/// digit. Called for several sets in turn, with `number` counting up from 0, it lists every word that they
/// allow.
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
