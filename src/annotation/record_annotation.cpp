#include "annotation/record_annotation.hpp"

#include "annotation/gene_finder.hpp"
#include "annotation/region_maker.hpp"

namespace motifgrep {

RecordAnnotation::RecordAnnotation(RecordFeatures record, AnnotationRules const& rules)
    : stated{std::move(record)} {
    GeneFinder finder{stated};
    for (Gene& gene : finder.genes) {
        gene.is_listed = !rules.genes || rules.genes->has(gene, listed.found);
        if (rules.genes)
            rules.genes->find_in_any_case(gene, listed.in_any_case);
    }
    auto const is_chosen = [&](Gene const* gene) {
        return gene == nullptr ? !rules.genes : gene->is_listed || rules.keeps_other_genes;
    };
    if (rules.finds_nearest || rules.is_intergenic)
        index = GeneIndex{finder.genes};
    if (rules.needs.has_proteins)
        proteins = coding_sequences_of(stated, finder);
    std::erase_if(proteins, [&](Cds const& cds) { return !is_chosen(cds.gene); });

    RegionMaker maker{*this, rules};
    for (std::size_t number = 0; number < stated.features.size() && !rules.needs.has_proteins; ++number) {
        Feature const& feature = stated.features[number];
        if (feature.parts.empty())
            issues.add(AnnotationIssue::unplaced, feature.line);
        else
            feature_ends.push_back({span_of(feature.parts).end, feature.line});
        if (rules.needs.lists(feature.type) && is_chosen(finder.gene_of(number)))
            maker.add_feature(feature, finder.gene_of(number));
    }
    for (Gene const& gene : finder.genes) {
        if (finder.is_inferred(gene))
            stated.types.emplace("gene");
        if (is_chosen(&gene) && rules.promoters)
            maker.add_promoter(gene);
        else if (is_chosen(&gene) && finder.is_inferred(gene) && rules.needs.lists("gene"))
            maker.add_gene(gene);
    }
    for (std::size_t number = 0; rules.genes && number < labels.size() + proteins.size(); ++number)
        rules.genes->has(
            *(number < labels.size() ? labels[number].gene : proteins[number - labels.size()].gene),
            listed.used);
    regions.settle(rules.orientation);
    genes = std::move(finder.genes);
    stated.features = {};
}

std::size_t RecordAnnotation::memory_size() const {
    constexpr std::size_t allowance_for_vectors = 2;
    return sizeof(*this) + stated.texts.size() +
           allowance_for_vectors * (genes.size() * sizeof(Gene) + labels.size() * sizeof(RegionLabel) +
                                    proteins.size() * sizeof(Cds) + feature_ends.size() * sizeof(FeatureEnd));
}

void AnnotatedRegions::find(RecordIdentity const& record, std::vector<RecordRegions const*>& found) const {
    found.clear();
    if (record.metadata != nullptr && record.metadata->annotation &&
        !record.metadata->annotation->labels.empty())
        found.push_back(&record.metadata->annotation->regions);
}

RegionLabel AnnotatedRegions::label_of(RecordIdentity const& record, Region const& region) const {
    return record.metadata->annotation->labels[region.key];
}

} // namespace motifgrep
