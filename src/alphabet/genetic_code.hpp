#pragma once

#include "alphabet/alphabet.hpp"
#include "support/buffer.hpp"

#include <array>
#include <string>

namespace motifgrep {

bool is_genetic_code(unsigned number);

/// One of NCBI's translation tables. A codon that stands for more than one amino acid gives X.
class GeneticCode {
public:
    /// Throws `QueryError` if NCBI has no table of that number.
    explicit GeneticCode(unsigned number);

    /// The protein code of each whole codon, in the order of `bases`. For the minus strand each codon is
    /// read as its reverse complement, so the peptide stands backwards.
    void translate(Codes bases, Strand strand, Buffer<Code>& residues) const;

    /// Replaces nucleotide letters by the letters of their peptide.
    void translate(std::string& letters) const;

    /// Whether a protein may begin with this codon, which then gives M.
    [[nodiscard]] bool is_start(std::string_view letters) const;

private:
    using Table = std::array<Code, Dna::size * Dna::size * Dna::size>;
    Table plus_{};
    Table minus_{};
    std::string_view other_starts_;
};

} // namespace motifgrep
