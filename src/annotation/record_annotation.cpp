#include "annotation/record_annotation.hpp"

#include "annotation/gene_finder.hpp"
#include "support/fault.hpp"

namespace motifgrep {
namespace {

/// Adds the regions, and their labels, to an annotation whose genes have been found. Throws `Fault`.
class RegionMaker {
public:
    RegionMaker(RecordAnnotation& annotation, AnnotationRules const& rules)
        : annotation_{annotation}, rules_{rules}, circle_{rules.is_circular ? annotation.stated.length : 0} {
        annotation.regions.are_clipped = circle_ == 0;
    }

    /// `gene` may be null.
    void add_feature(Feature const& feature, Gene const* gene) {
        std::string_view const name =
            gene != nullptr ? gene->name
                            : first_non_empty({feature.gene, feature.name, feature.locus_tag, feature.id});
        std::vector<Range> spans;
        for (FeaturePart const& part : feature.parts)
            spans.push_back(part.span);
        for (std::size_t index = 0; index < spans.size(); ++index)
            add(extend_past_origin(spans, index), feature.parts[index].strand, {name, gene}, feature.line);
    }

    void add_gene(Gene const& gene) {
        for (std::size_t index = 0; index < gene.spans.size(); ++index)
            add(extend_past_origin(gene.spans, index), gene.strand, {gene.name, &gene}, gene.line);
    }

    void add_promoter(Gene const& gene) {
        if (gene.spans.empty())
            return;
        if (gene.strand == Strand::both)
            return annotation_.issues.add(AnnotationIssue::no_strand, gene.line);
        auto const [before, after] = rules_.promoters.value();
        bool const is_minus = gene.strand == Strand::minus;
        std::size_t const border = gene.first_base + (is_minus ? 1 : 0);
        Range upstream =
            is_minus ? Range{border, border + before} : Range{saturating_sub(border, before), border};
        if (rules_.is_intergenic && !upstream.empty())
            annotation_.index.for_each_overlap(upstream, [&](Range other, Gene const& neighbour) {
                if (&neighbour != &gene && is_minus)
                    upstream.end = std::clamp(other.begin, border, upstream.end);
                else if (&neighbour != &gene)
                    upstream.begin = std::clamp(other.end, upstream.begin, border);
            });
        add(clipped(is_minus ? Range{saturating_sub(border, after), upstream.end}
                             : Range{upstream.begin, border + after}),
            gene.strand, {gene.name, &gene, gene.first_base}, gene.line);
    }

private:
    [[nodiscard]] Range clipped(Range span) const { return circle_ == 0 ? span : span.within({0, circle_}); }

    /// If a part ends at the origin and its neighbour begins there, extends it over the neighbour, so that it
    /// holds the hits that cross the origin.
    [[nodiscard]] Range extend_past_origin(std::span<Range const> parts, std::size_t index) const {
        Range span = clipped(parts[index]);
        for (std::size_t const other : {index - 1, index + 1})
            if (span.end == circle_ && other < parts.size() && parts[other].begin == 0)
                span.end += parts[other].end;
        return span;
    }

    void add(Range span, Strand strand, RegionLabel const& label, std::uint64_t line) {
        if (rules_.orientation != Orientation::any && strand == Strand::both)
            throw Fault(line,
                        "this feature has no strand, and `--strand sense` or antisense needs one"_marked);
        if (span.empty())
            return;
        annotation_.regions.add(span, strand, annotation_.labels.size());
        annotation_.labels.push_back(label);
    }

    RecordAnnotation& annotation_;
    AnnotationRules const& rules_;
    std::size_t circle_; ///< The record's length under `--circular`, else 0.
};

} // namespace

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
    regions.build_index(rules.orientation);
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
