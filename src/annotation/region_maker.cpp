#include "annotation/region_maker.hpp"

#include "support/fault.hpp"

namespace motifgrep {

RegionMaker::RegionMaker(RecordAnnotation& annotation, AnnotationRules const& rules)
    : annotation_{annotation}, rules_{rules}, circle_{rules.is_circular ? annotation.stated.length : 0} {
    annotation.regions.are_clipped = circle_ == 0;
}

void RegionMaker::add_feature(Feature const& feature, Gene const* gene) {
    std::string_view const name =
        gene != nullptr ? gene->name
                        : first_non_empty({feature.gene, feature.name, feature.locus_tag, feature.id});
    std::vector<Range> spans;
    for (FeaturePart const& part : feature.parts)
        spans.push_back(part.span);
    for (std::size_t index = 0; index < spans.size(); ++index)
        add(extend_past_origin(spans, index), feature.parts[index].strand, {name, gene}, feature.line);
}

void RegionMaker::add_gene(Gene const& gene) {
    for (std::size_t index = 0; index < gene.spans.size(); ++index)
        add(extend_past_origin(gene.spans, index), gene.strand, {gene.name, &gene}, gene.line);
}

void RegionMaker::add_promoter(Gene const& gene) {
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

/// A part that the origin has cut off from its neighbour runs on over that, to hold the hits across the
/// origin.
Range RegionMaker::extend_past_origin(std::span<Range const> parts, std::size_t index) const {
    Range span = clipped(parts[index]);
    for (std::size_t const other : {index - 1, index + 1})
        if (span.end == circle_ && other < parts.size() && parts[other].begin == 0)
            span.end += parts[other].end;
    return span;
}

void RegionMaker::add(Range span, Strand strand, RegionLabel const& label, std::uint64_t line) {
    if (rules_.orientation != Orientation::any && strand == Strand::both)
        throw Fault(line, "this feature has no strand, and `--strand sense` or antisense needs one"_marked);
    if (span.empty())
        return;
    annotation_.regions.add(span, strand, annotation_.labels.size());
    annotation_.labels.push_back(label);
}

} // namespace motifgrep
