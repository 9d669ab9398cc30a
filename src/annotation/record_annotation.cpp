#include "annotation/record_annotation.hpp"

#include "annotation/gene_finder.hpp"
#include "regions/genome_place.hpp"
#include "support/fault.hpp"

namespace motifgrep {
namespace {

/// Makes the regions of an annotation whose genes have been found.
class RegionMaker {
public:
    RegionMaker(RecordAnnotation& annotation, AnnotationRules const& rules)
        : annotation_{annotation}, rules_{rules}, circle_{rules.is_circular ? annotation.stated.length : 0} {
        annotation.regions.are_clipped = circle_ == 0;
    }

    void add_feature(Feature const& feature, Gene const* gene) {
        std::string_view const name =
            gene != nullptr ? gene->name
                            : first_given({feature.gene, feature.name, feature.locus_tag, feature.id});
        std::vector<Range> spans;
        for (FeaturePart const& part : feature.parts)
            spans.push_back(part.span);
        for (std::size_t index = 0; index < spans.size(); ++index)
            add(round_origin(spans, index), feature.parts[index].strand, {name, gene}, feature.line);
    }

    void add_gene(Gene const& gene) {
        for (std::size_t index = 0; index < gene.spans.size(); ++index)
            add(round_origin(gene.spans, index), gene.strand, {gene.name, &gene}, gene.line);
    }

    void add_promoter(Gene const& gene) {
        if (gene.spans.empty())
            return;
        if (gene.strand == Strand::both)
            return annotation_.mishaps.add(Mishap::no_strand, gene.line);
        auto const [before, after] = rules_.promoters.value();
        bool const is_minus = gene.strand == Strand::minus;
        std::size_t const border = gene.first_base + (is_minus ? 1 : 0);
        Range upstream = is_minus ? Range{border, border + before} : Range{back_from(border, before), border};
        if (rules_.is_intergenic && !upstream.empty())
            annotation_.index.for_each_overlap(upstream, [&](Range other, Gene const& neighbour) {
                if (&neighbour != &gene && is_minus)
                    upstream.end = std::clamp(other.begin, border, upstream.end);
                else if (&neighbour != &gene)
                    upstream.begin = std::clamp(other.end, upstream.begin, border);
            });
        add(clipped(is_minus ? Range{back_from(border, after), upstream.end}
                             : Range{upstream.begin, border + after}),
            gene.strand, {gene.name, &gene, gene.first_base}, gene.line);
    }

private:
    [[nodiscard]] Range clipped(Range span) const { return circle_ == 0 ? span : span.within({0, circle_}); }

    /// A part that the origin has cut off from its neighbour runs on over that, to hold the hits across the
    /// origin.
    [[nodiscard]] Range round_origin(std::span<Range const> parts, std::size_t index) const {
        Range span = clipped(parts[index]);
        for (std::size_t const other : {index - 1, index + 1})
            if (span.end == circle_ && other < parts.size() && parts[other].begin == 0)
                span.end += parts[other].end;
        return span;
    }

    void add(Range span, Strand strand, RegionLabel const& label, std::uint64_t line) {
        if (rules_.orientation != Orientation::any && strand == Strand::both)
            throw Fault(line, "this feature has no strand, and --strand sense or antisense needs one");
        if (span.empty())
            return;
        annotation_.regions.add(span, strand, annotation_.labels.size());
        annotation_.labels.push_back(label);
    }

    RecordAnnotation& annotation_;
    AnnotationRules const& rules_;
    std::size_t circle_; ///< The length of a record that is searched as one, or else 0.
};

} // namespace

RecordAnnotation::RecordAnnotation(RecordFeatures record, AnnotationRules const& rules)
    : stated{std::move(record)} {
    GeneFinder finder{stated};
    for (Gene& gene : finder.genes)
        gene.is_listed = !rules.genes || rules.genes->has(gene, listed.found);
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
            mishaps.add(Mishap::unplaced, feature.line);
        else
            reaches.push_back({span_of(feature.parts).end, feature.line});
        if (rules.needs.lists(feature.type) && is_chosen(finder.gene_of(number)))
            maker.add_feature(feature, finder.gene_of(number));
    }
    for (Gene const& gene : finder.genes) {
        if (finder.is_made_up(gene))
            stated.types.emplace("gene");
        if (is_chosen(&gene) && rules.promoters)
            maker.add_promoter(gene);
        else if (is_chosen(&gene) && finder.is_made_up(gene) && rules.needs.lists("gene"))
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

std::size_t RecordAnnotation::weight() const {
    constexpr std::size_t with_its_lists = 2;
    return sizeof(*this) + stated.texts.size() +
           with_its_lists * (genes.size() * sizeof(Gene) + labels.size() * sizeof(RegionLabel) +
                             proteins.size() * sizeof(Cds) + reaches.size() * sizeof(Reach));
}

NearGene gene_for(Batch const& batch, std::size_t piece, Range span, Gene const* own, bool is_circular) {
    EntryFacts const& facts = batch.entries.at(piece);
    Piece const& letters = batch.pieces[piece];
    if (facts.stated)
        return {facts.stated->gene};
    if (own != nullptr)
        return distance_to(*own, span);
    if (!facts.annotation)
        return {};
    if (facts.is_cut_from_genome)
        span = GenomePlace::of(batch.id(letters), letters.length_so_far()).in_genome(span);
    // Before its end the length of a record is known only if the annotation states it.
    bool const is_across_origin = letters.ends_record && span.end > letters.length_so_far();
    std::size_t const circle = is_across_origin ? letters.length_so_far() : facts.annotation->stated.length;
    return facts.annotation->index.nearest(span, is_circular ? circle : 0);
}

void AnnotatedRegions::find(RecordIdentity const& record, std::vector<RecordRegions const*>& found) const {
    found.clear();
    if (record.facts != nullptr && record.facts->annotation && !record.facts->annotation->labels.empty())
        found.push_back(&record.facts->annotation->regions);
}

RegionLabel AnnotatedRegions::label_of(RecordIdentity const& record, Region const& region) const {
    return record.facts->annotation->labels[region.key];
}

} // namespace motifgrep
