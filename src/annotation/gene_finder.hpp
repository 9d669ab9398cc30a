#pragma once

#include "annotation/feature.hpp"
#include "annotation/gene.hpp"

#include <map>
#include <memory_resource>
#include <unordered_map>

namespace motifgrep {

inline constexpr std::size_t parent_depth_limit = 32;

/// Finds the genes of a record, and the gene that each feature belongs to. Where transcripts, exons or CDS
/// have no gene feature above them, it infers a gene that spans them.
class GeneFinder {
public:
    /// Ids that it generates are stored in `record.texts`. Throws `Fault` if the parents form a loop.
    explicit GeneFinder(RecordFeatures& record);

    /// The parents of a feature, in the order listed, without those that the annotation lacks.
    [[nodiscard]] std::vector<Feature const*> parents_of(Feature const& feature) const;

    /// The gene of the feature at this index, or null.
    [[nodiscard]] Gene const* gene_of(std::size_t feature) const {
        return owners_[feature] == none ? nullptr : &genes[owners_[feature]];
    }

    /// Whether the gene was inferred from its parts, and has no feature of its own.
    [[nodiscard]] bool is_inferred(Gene const& gene) const {
        return static_cast<std::size_t>(&gene - genes.data()) >= explicit_genes_;
    }

    /// The caller may move this vector out, and pointers to the genes stay valid.
    std::vector<Gene> genes;

private:
    static constexpr std::size_t none = SIZE_MAX;
    using Numbers = std::pmr::unordered_map<std::string_view, std::size_t>;

    /// Consumes `ids` up to the first that names a feature other than `child`, and returns its index, or
    /// `none`.
    std::size_t take_parent(std::string_view& ids, Feature const& child) const;
    void link_parents();
    [[nodiscard]] std::size_t top_of(std::size_t feature) const;
    void assign_gene(std::size_t index);
    [[nodiscard]] std::size_t gene_by_key(Feature const& feature) const;
    std::size_t gene_by_name(Feature const& feature);
    std::size_t add_gene(Feature const& feature);
    void add_keys(Feature const& feature, std::size_t gene);
    void widen(std::size_t gene, FeatureParts const& parts);
    void fill_in_products();
    void name_unnamed_genes();

    RecordFeatures& record_;
    std::pmr::monotonic_buffer_resource memory_; ///< Spares the maps an allocation for each entry.
    Numbers features_by_id_{&memory_};
    // These three have an element for each feature.
    std::vector<FeatureKind> kinds_;
    std::vector<std::size_t> parents_; ///< Its first parent that exists.
    std::vector<std::size_t> owners_;  ///< Its gene.

    std::size_t explicit_genes_ = 0; ///< How many of `genes`, at the front, have a feature of their own.
    /// Genes by `gene_id`, `locus_tag`, or the id of a missing parent. Inferred genes on the minus strand are
    /// in the second map, because UCSC gives one id to copies of a gene on both strands.
    std::array<Numbers, 2> genes_by_key_{Numbers{&memory_}, Numbers{&memory_}};
    std::map<std::pair<std::string_view, std::size_t>, std::size_t> genes_by_name_and_start_;
    /// How many genes that map holds. It is filled on demand, as few files need it.
    std::size_t named_genes_ = 0;
    std::vector<bool> has_key_; ///< For each gene, whether it is in `genes_by_key_`.
};

} // namespace motifgrep
