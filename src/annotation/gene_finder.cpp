#include "annotation/gene_finder.hpp"

#include "support/fault.hpp"

#include <fmt/format.h>
#include <utility>

namespace motifgrep {
namespace {

/// Joins parts that follow each other along one strand into one span, introns included. A part that goes
/// backwards, as at the origin, starts a new span.
std::vector<Range> runs_of(FeatureParts const& parts) {
    std::vector<Range> runs;
    for (auto part = parts.begin(); part != parts.end(); ++part) {
        FeaturePart const& last = part == parts.begin() ? *part : part[-1];
        bool const continues =
            part->strand == last.strand &&
            (part->is_minus() ? part->span.end <= last.span.end : part->span.begin >= last.span.begin);
        if (runs.empty() || !continues)
            runs.push_back(part->span);
        runs.back() = runs.back().joined(part->span);
    }
    return runs;
}

bool has_gene_id(Feature const& feature) {
    return !feature.gene_id.empty() || !feature.locus_tag.empty();
}

bool is_on_minus(Feature const& feature) {
    return !feature.parts.empty() && feature.parts.front().is_minus();
}

/// The keys that can link a feature to its gene. Lacking a gene id, the id of a missing parent serves.
std::array<std::string_view, 3> keys_of(Feature const& feature) {
    return {feature.gene_id, feature.locus_tag, has_gene_id(feature) ? "" : feature.parents};
}

} // namespace

GeneFinder::GeneFinder(RecordFeatures& record) : record_{record}, owners_(record.features.size(), none) {
    std::deque<Feature> const& features = record.features;
    genes_by_key_[0].reserve(features.size());
    for (std::size_t index = 0; index < features.size(); ++index) {
        Feature const& feature = features[index];
        if (!feature.id.empty())
            features_by_id_.emplace(feature.id, index);
        if (kinds_.emplace_back(kind_of(feature.type)) != FeatureKind::gene)
            continue;
        owners_[index] = add_gene(feature);
        for (FeaturePart const& part : feature.parts)
            genes.back().spans.push_back(part.span);
        explicit_genes_ = genes.size();
        add_keys(feature, owners_[index]);
    }
    link_parents();
    // The order matters: an exon that has only a gene's name is matched by overlap, so transcripts and CDS
    // must have given that gene its span first.
    for (FeatureKind const kind :
         {FeatureKind::transcript, FeatureKind::cds, FeatureKind::exon, FeatureKind::other})
        for (std::size_t index = 0; index < features.size(); ++index)
            if (kinds_[index] == kind)
                assign_gene(index);
    fill_in_products();
    name_unnamed_genes();
}

std::size_t GeneFinder::take_parent(std::string_view& ids, Feature const& child) const {
    while (!ids.empty())
        if (auto const found = features_by_id_.find(take_line(ids));
            found != features_by_id_.end() && &record_.features[found->second] != &child)
            return found->second;
    return none;
}

std::vector<Feature const*> GeneFinder::parents_of(Feature const& feature) const {
    std::vector<Feature const*> parents;
    std::string_view ids = feature.parents;
    for (std::size_t parent = 0; (parent = take_parent(ids, feature)) != none;)
        parents.push_back(&record_.features[parent]);
    return parents;
}

void GeneFinder::link_parents() {
    parents_.resize(owners_.size());
    for (std::size_t index = 0; index < parents_.size(); ++index) {
        Feature const& feature = record_.features[index];
        std::string_view ids = feature.parents;
        parents_[index] = take_parent(ids, feature);
        // AUGUSTUS names the gene only in a transcript's parts.
        if (Feature* const parent = parents_[index] == none ? nullptr : &record_.features[parents_[index]];
            parent != nullptr && parent->parents.empty() && !has_gene_id(*parent)) {
            parent->gene_id = feature.gene_id;
            parent->locus_tag = feature.locus_tag;
        }
    }
}

/// Follows the parents up to the first feature that has a gene already, or that has no parent.
std::size_t GeneFinder::top_of(std::size_t feature) const {
    std::size_t top = feature;
    for (std::size_t depth = 0; owners_[top] == none && parents_[top] != none; ++depth) {
        if (depth == parent_depth_limit)
            throw Fault(record_.features[feature].line,
                        fmt::format("the parents of this feature form a loop, or are more than {} deep",
                                    parent_depth_limit));
        top = parents_[top];
    }
    return top;
}

void GeneFinder::assign_gene(std::size_t index) {
    std::size_t const top = top_of(index);
    Feature const& highest = record_.features[top];
    bool const is_part_of_gene = kinds_[index] != FeatureKind::other;
    std::size_t gene = owners_[top] != none ? owners_[top] : gene_by_key(highest);
    if (gene == none)
        gene = gene_by_name(highest);
    if (gene == none && is_part_of_gene)
        add_keys(highest, gene = add_gene(highest));
    owners_[index] = owners_[top] = gene;
    if (gene < explicit_genes_ || !is_part_of_gene)
        return;
    Feature const& feature = record_.features[index];
    widen(gene, feature.parts);
    genes[gene].name = first_non_empty({genes[gene].name, feature.gene});
    genes[gene].line = std::min(genes[gene].line, feature.line);
}

std::size_t GeneFinder::gene_by_key(Feature const& feature) const {
    for (std::string_view const key : keys_of(feature)) {
        if (key.empty())
            continue;
        auto const found = genes_by_key_[0].find(key);
        if (found != genes_by_key_[0].end() && (found->second < explicit_genes_ || !is_on_minus(feature)))
            return found->second;
        if (auto const inferred = genes_by_key_[1].find(key);
            inferred != genes_by_key_[1].end() && is_on_minus(feature))
            return inferred->second;
    }
    return none;
}

/// Older entries of GenBank link features only by a name, which many genes may share.
std::size_t GeneFinder::gene_by_name(Feature const& feature) {
    if (feature.gene.empty() || feature.parts.empty())
        return none;
    for (; named_genes_ < genes.size(); ++named_genes_)
        for (Range const span : genes[named_genes_].spans)
            genes_by_name_and_start_.emplace(std::pair{genes[named_genes_].name, span.begin}, named_genes_);
    Range const span = runs_of(feature.parts).front();
    auto const after = genes_by_name_and_start_.lower_bound({feature.gene, span.end});
    if (after == genes_by_name_and_start_.begin() || std::prev(after)->first.first != feature.gene)
        return none;
    std::size_t const gene = std::prev(after)->second;
    bool const has_other_key = has_key_[gene] && has_gene_id(feature);
    return has_other_key || distance_to(genes[gene], span).distance != 0 ? none : gene;
}

std::size_t GeneFinder::add_gene(Feature const& feature) {
    std::string_view parents = feature.parents;
    Gene& gene = genes.emplace_back(
        Gene{.name = first_non_empty({feature.gene, feature.name}),
             .id = first_non_empty({feature.locus_tag, feature.gene_id,
                                    kind_of(feature.type) == FeatureKind::gene ? "" : take_line(parents),
                                    feature.id}),
             .product = kind_of(feature.type) == FeatureKind::gene ? feature.product : "",
             .line = feature.line,
             .is_pseudo = feature.is_pseudo && kind_of(feature.type) == FeatureKind::gene});
    if (!feature.parts.empty()) {
        gene.first_base = feature.parts.front().first_base();
        gene.strand = feature.parts.front().strand;
    }
    has_key_.push_back(false);
    return genes.size() - 1;
}

void GeneFinder::add_keys(Feature const& feature, std::size_t gene) {
    Numbers& by_key = genes_by_key_.at(gene >= explicit_genes_ && is_on_minus(feature) ? 1 : 0);
    // The parent of a stated gene, such as an operon, is not that gene.
    if (gene < explicit_genes_ && !has_gene_id(feature))
        return;
    for (std::string_view const key : keys_of(feature)) {
        if (key.empty())
            continue;
        by_key.try_emplace(key, gene);
        has_key_[gene] = true;
    }
}

void GeneFinder::widen(std::size_t gene, FeatureParts const& parts) {
    Gene& inferred = genes[gene];
    std::vector<Range> const runs = runs_of(parts);
    if (runs.empty())
        return;
    if (inferred.spans.size() <= 1 && runs.size() == 1) {
        inferred.strand = inferred.spans.empty() ? parts.front().strand : inferred.strand;
        inferred.spans = {inferred.spans.empty() ? runs[0] : inferred.spans[0].joined(runs[0])};
        inferred.first_base =
            inferred.strand == Strand::minus ? inferred.spans[0].end - 1 : inferred.spans[0].begin;
        return;
    }
    if (inferred.spans.size() <= 1) {
        inferred.strand = parts.front().strand;
        inferred.first_base = parts.front().first_base();
    }
    for (Range const run : runs) {
        auto const known = std::find_if(inferred.spans.begin(), inferred.spans.end(),
                                        [&](Range span) { return !span.within(run).empty(); });
        if (known == inferred.spans.end())
            inferred.spans.push_back(run);
        else
            *known = known->joined(run);
    }
}

void GeneFinder::fill_in_products() {
    for (auto const text : {&Feature::product, &Feature::description}) {
        for (std::size_t index = 0; index < owners_.size(); ++index) {
            if (owners_[index] == none || kinds_[index] == FeatureKind::other)
                continue;
            Gene& gene = genes[owners_[index]];
            if (text == &Feature::product || kinds_[index] == FeatureKind::gene || is_inferred(gene))
                gene.product = first_non_empty({gene.product, record_.features[index].*text});
        }
    }
}

void GeneFinder::name_unnamed_genes() {
    for (std::size_t index = 0; index < owners_.size(); ++index)
        if (Gene* const gene = owners_[index] == none ? nullptr : &genes[owners_[index]];
            gene != nullptr && gene->name.empty() && gene->id.empty())
            gene->id = record_.features[index].protein_id;
    for (Gene& gene : genes) {
        if (gene.name.empty() && gene.id.empty() && !gene.spans.empty())
            gene.id = record_.texts.keep(
                fmt::format("{}:{}-{}", record_.name, gene.spans[0].begin + 1, gene.spans[0].end));
        gene.id = first_non_empty({gene.id, gene.name});
        gene.name = first_non_empty({gene.name, gene.id});
    }
}

} // namespace motifgrep
