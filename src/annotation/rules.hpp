#pragma once

#include "annotation/feature.hpp"
#include "annotation/gene_list.hpp"

namespace motifgrep {

/// What a search wants of an annotation.
struct AnnotationRules {
    /// Throws `QueryError` and `InputError`.
    AnnotationRules(Options const& options, bool keeps_others);

    FeatureNeeds needs;
    bool finds_nearest;
    std::optional<Promoters> promoters;
    bool is_intergenic;
    bool is_circular;
    Orientation orientation;
    unsigned genetic_code;  ///< For a CDS that states none.
    bool keeps_other_genes; ///< Than those listed, as controls.
    std::vector<std::string> warnings;
    std::optional<GeneList> genes;
};

/// Whether the regions are features or promoters.
inline bool has_annotated_regions(Options const& options) {
    return !options.features.empty() || options.promoters;
}

inline bool uses_annotation(Options const& options) {
    return has_annotated_regions(options) || options.with_gene || options.proteins;
}

} // namespace motifgrep
