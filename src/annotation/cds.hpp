#pragma once

#include "alphabet/genetic_code.hpp"
#include "annotation/feature.hpp"
#include "annotation/gene.hpp"

namespace motifgrep {

class GeneFinder;

/// A coding sequence, with all that is needed to make its protein.
struct Cds {
    /// A residue that is not the genetic code's, such as selenocysteine.
    struct Exception {
        std::size_t first_base; ///< Of its codon, in the record.
        char residue;
    };

    std::string_view id;
    std::string_view product;
    std::string_view translation; ///< Empty unless the annotation gives it.
    Gene const* gene;
    FeatureParts parts;
    std::vector<Exception> exceptions;
    std::uint64_t line;
    unsigned genetic_code; ///< 0 if the annotation gives none.
};

/// The coding sequences of a record in the order of the file, without those of pseudogenes. Throws `Fault`.
std::vector<Cds> coding_sequences_of(RecordFeatures const& record, GeneFinder const& genes);

/// Translates a CDS. `bases` are its parts, joined from 5' to 3'. The final stop is dropped.
std::string translate(Cds const& cds, std::string bases, GeneticCode const& code);

} // namespace motifgrep
