#pragma once

#include "alphabet/genetic_code.hpp"

#include <optional>

namespace motifgrep {

/// How the letters of a record become those that patterns are written in: as they are, or as codons.
struct Translation {
    /// Throws `QueryError` for a genetic code that does not exist.
    explicit Translation(Options const& options)
        : code{options.translate ? std::optional<GeneticCode>{options.genetic_code} : std::nullopt},
          codon_width{code ? 3U : 1U} {}

    /// That of the patterns, for records of an alphabet.
    [[nodiscard]] Alphabet pattern_alphabet(Alphabet records) const {
        return code ? Alphabet::protein : records;
    }

    std::optional<GeneticCode> code;
    std::size_t codon_width; ///< How many letters of a record make one of a pattern.
};

} // namespace motifgrep
