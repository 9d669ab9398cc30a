#pragma once

#include "alphabet/alphabet.hpp"

#include <array>

// Guesses what kind of sequence a file holds, from a sample of its letters.
namespace motifgrep {

/// How often each byte occurs in a sample of a sequence.
using ByteCounts = std::array<std::uint32_t, 256>;

/// Returns DNA if every letter is a nucleotide code, or if nine in ten are bases, N or X. Otherwise protein.
Alphabet detect_alphabet(ByteCounts const& sample);

/// Whether ambiguity codes outnumber bases, N and X, as in a peptide whose letters all happen to be valid
/// DNA.
bool has_few_bases(ByteCounts const& sample);

bool looks_like_rna(ByteCounts const& sample);

} // namespace motifgrep
