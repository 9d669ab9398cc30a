#pragma once

#include "alphabet/genetic_code.hpp"
#include "annotation/feature.hpp"
#include "annotation/gene.hpp"

namespace motifgrep {

class GeneFinder;

/// All that it takes to make one protein.
struct Cds {
    /// A residue that is not the genetic code's, such as selenocysteine.
    struct Exception {
        std::size_t first_base; ///< Of its codon, in the record.
        char residue;
    };

    std::string_view id;
    std::string_view product;
    std::string_view translation; ///< Empty unless it is stated.
    Gene const* gene;
    FeatureParts parts;
    std::vector<Exception> exceptions;
    std::uint64_t line;
    unsigned genetic_code; ///< 0 if it states none.
};

/// In the order of the file, without those of pseudogenes. Throws `Fault`.
std::vector<Cds> coding_sequences_of(RecordFeatures const& record, GeneFinder const& genes);

/// `bases` are those of its parts, from 5' to 3'. The protein has no closing stop.
std::string translate(Cds const& cds, std::string bases, GeneticCode const& code);

} // namespace motifgrep
