#include "annotation/rules.hpp"

#include "alphabet/genetic_code.hpp"

namespace motifgrep {

AnnotationRules::AnnotationRules(Options const& options, bool keeps_others)
    : needs{options.features, options.proteins},
      finds_nearest{options.with_gene},
      promoters{options.promoters},
      is_intergenic{options.intergenic},
      is_circular{options.circular},
      orientation{options.orientation},
      genetic_code{options.genetic_code},
      keeps_other_genes{keeps_others} {
    if (options.proteins) [[maybe_unused]]
        GeneticCode const checked{genetic_code};
    if (!options.genes.empty())
        genes.emplace(options.genes, warnings);
}

} // namespace motifgrep
