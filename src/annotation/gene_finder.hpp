#pragma once

#include "annotation/feature.hpp"
#include "annotation/gene.hpp"

#include <map>
#include <memory_resource>
#include <unordered_map>

namespace motifgrep {

inline constexpr std::size_t parent_depth_limit = 32;

/// Works out the genes of a record, and whose each feature is. Transcripts, exons and CDS that have no gene
/// above them make one.
class GeneFinder {
public:
    /// The names that it makes up go into the record's texts. Throws `Fault` for parents that go in a circle.
    explicit GeneFinder(RecordFeatures& record);

    /// The features that the annotation has of these ids, in their order.
    [[nodiscard]] std::vector<Feature const*> parents_of(Feature const& feature) const;

    /// By the feature's index. Null if it has none.
    [[nodiscard]] Gene const* gene_of(std::size_t feature) const {
        return owners_[feature] == none ? nullptr : &genes[owners_[feature]];
    }

    /// Whether no feature stands for the gene itself.
    [[nodiscard]] bool is_inferred(Gene const& gene) const {
        return static_cast<std::size_t>(&gene - genes.data()) >= explicit_genes_;
    }

    /// Moving them out leaves them where they are in memory.
    std::vector<Gene> genes;

private:
    static constexpr std::size_t none = SIZE_MAX;
    using Numbers = std::pmr::unordered_map<std::string_view, std::size_t>;

    /// Takes ids off the list up to the first that another feature has. `none` if there is no such id.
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
    // By feature.
    std::vector<FeatureKind> kinds_;
    std::vector<std::size_t> parents_; ///< The first that the file has.
    std::vector<std::size_t> owners_;  ///< Its gene.

    std::size_t explicit_genes_ = 0;
    /// By `gene_id`, `locus_tag`, or the id of a parent that the file lacks. The genes that are made up for
    /// the minus strand are apart, as UCSC gives copies on both strands one id.
    std::array<Numbers, 2> genes_by_key_{Numbers{&memory_}, Numbers{&memory_}};
    std::map<std::pair<std::string_view, std::size_t>, std::size_t> genes_by_name_and_start_;
    std::size_t named_genes_ = 0; ///< How many genes that has taken in. Most files never need it.
    std::vector<bool> has_key_;   ///< By gene.
};

} // namespace motifgrep
