#pragma once

#include "annotation/cds.hpp"
#include "annotation/issues.hpp"
#include "annotation/rules.hpp"
#include "input/batch.hpp"
#include "regions/regions.hpp"

namespace motifgrep {

/// What a search needs of one record's features.
struct RecordAnnotation {
    struct FeatureEnd {
        std::size_t end;
        std::uint64_t line;
    };

    /// Throws `Fault`.
    RecordAnnotation(RecordFeatures record, AnnotationRules const& rules);
    RecordAnnotation(RecordAnnotation const&) = delete;
    RecordAnnotation& operator=(RecordAnnotation const&) = delete;

    /// Roughly, in bytes.
    [[nodiscard]] std::size_t memory_size() const;

    RecordFeatures stated; ///< Without its features.
    std::vector<Gene> genes;
    GeneIndex index; ///< Empty unless genes are sought by place.
    RecordRegions regions;
    std::vector<RegionLabel> labels; ///< By a region's key.
    std::vector<Cds> proteins;

    // For warnings.
    std::vector<FeatureEnd>
        feature_ends; ///< Of each feature, as the record's true length is known only later.
    ListedGenes listed;
    AnnotationIssues issues;
};

/// The features or promoters of each record, as its annotation gives them.
class AnnotatedRegions final : public Regions {
public:
    void find(RecordIdentity const& record, std::vector<RecordRegions const*>& found) const override;
    [[nodiscard]] RegionLabel label_of(RecordIdentity const& record, Region const& region) const override;
};

} // namespace motifgrep
