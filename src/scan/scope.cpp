#include "scan/scope.hpp"

#include "annotation/annotation.hpp"
#include "regions/listed_regions.hpp"

namespace motifgrep {

Scope::Scope(Options const& options, OtherGenes others) {
    if (!options.regions.empty())
        regions = std::make_shared<ListedRegions>(options.regions, options.orientation);
    else if (has_annotated_regions(options))
        regions = std::make_shared<AnnotatedRegions>();
    if (uses_annotation(options))
        annotation = std::make_shared<Annotation>(options, others == OtherGenes::kept);
}

ListedRegions const* Scope::listed_regions() const {
    return dynamic_cast<ListedRegions const*>(regions.get());
}

Options without_scope(Options options) {
    options.regions = options.annotation = options.genes = {};
    options.orientation = Orientation::any;
    options.features.clear();
    options.promoters.reset();
    options.with_gene = options.intergenic = options.proteins = false;
    return options;
}

} // namespace motifgrep
