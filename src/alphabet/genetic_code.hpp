#pragma once

#include "alphabet/alphabet.hpp"
#include "support/buffer.hpp"

#include <array>
#include <optional>
#include <string>

namespace motifgrep {

bool is_genetic_code(unsigned number);

/// One of NCBI's translation tables. A codon that stands for more than one amino acid gives X.
class GeneticCode {
public:
    /// Throws `QueryError` if NCBI has no table of that number.
    explicit GeneticCode(unsigned number);

    /// Translates each whole codon, in the order of `bases`. For the minus strand each codon is read as its
    /// reverse complement, so the peptide comes out backwards.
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

/// Whether records are translated before they are searched (`--translate`), and with which genetic code.
struct Translation {
    /// Throws `QueryError` for a genetic code that does not exist.
    explicit Translation(Options const& options)
        : code{options.translate ? std::optional<GeneticCode>{options.genetic_code} : std::nullopt},
          codon_width{code ? 3U : 1U} {}

    /// The alphabet that patterns are written in, given that of the records.
    [[nodiscard]] Alphabet pattern_alphabet(Alphabet records) const {
        return code ? Alphabet::protein : records;
    }

    std::optional<GeneticCode> code;
    std::size_t codon_width; ///< How many letters of a record make one of a pattern.
};

} // namespace motifgrep
