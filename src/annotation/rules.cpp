#include "annotation/rules.hpp"

#include "alphabet/genetic_code.hpp"
#include "support/fault.hpp"

#include <motifgrep/error.hpp>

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

void check_annotation_options(Options const& options) {
    auto const refuse = [](bool condition, char const* message) {
        if (condition)
            throw QueryError(message);
    };
    bool const has_regions = has_annotated_regions(options);
    refuse((has_regions && !options.regions.empty()) || (options.promoters && !options.features.empty()),
           "give only one of `--regions`, `--features` and `--promoters`: each says where to search"_marked);
    refuse(options.promoters && options.promoters->upstream == 0 && options.promoters->downstream == 0,
           "`--promoters` needs a length above 0, such as 500"_marked);
    refuse(options.promoters &&
               std::max(options.promoters->upstream, options.promoters->downstream) > position_limit,
           "`--promoters` may be at most 10^15 bases long"_marked);
    refuse(options.intergenic && !options.promoters,
           "`--intergenic` shortens promoters, so it needs `--promoters`"_marked);
    refuse(!options.genes.empty() && !has_regions && !options.proteins,
           "`--genes` limits the search to the features, promoters or proteins of some genes, so add "
           "`--features gene`, `--promoters 500` or `--proteins`"_marked);
    if (!options.proteins)
        return;
    refuse(has_regions, "`--proteins` searches the proteins, and `--features` and `--promoters` the DNA; "
                        "give only one"_marked);
    refuse(options.translate,
           "with `--proteins` the sequences are already translated, so leave out `--translate`"_marked);
    refuse(options.circular,
           "`--proteins` searches proteins, which are not circular, so leave out `--circular`"_marked);
    refuse(options.strand == Strand::minus || options.orientation != Orientation::any,
           "`--proteins` searches proteins, which have no strands, so leave out `--strand`"_marked);
    refuse(options.alphabet != Alphabet::protein,
           "`--proteins` cannot be used with `--alphabet dna` or text"_marked);
}

} // namespace motifgrep
