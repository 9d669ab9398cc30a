#pragma once

#include "alphabet/alphabet.hpp"

#include <array>

namespace motifgrep {

/// How often each byte occurs in a sample of a sequence.
using ByteCounts = std::array<std::uint32_t, 256>;

/// DNA if every letter is a nucleotide code, or nine in ten are bases or unknown; else protein.
Alphabet detect_alphabet(ByteCounts const& sample);

/// Whether most letters are other than bases or unknown, as in a peptide that happens to pass for DNA.
bool has_few_bases(ByteCounts const& sample);

bool looks_like_rna(ByteCounts const& sample);

} // namespace motifgrep
