#pragma once

#include "annotation/cds.hpp"
#include "annotation/rules.hpp"
#include "input/batch.hpp"
#include "regions/regions.hpp"

#include <array>
#include <cstdint>

namespace motifgrep {

/// The reasons why a feature cannot be used as it is. Each gets one warning.
enum class AnnotationIssue : std::uint8_t { past_end, unplaced, no_strand, no_sequence, inner_stop };

inline constexpr std::array all_annotation_issues{AnnotationIssue::past_end, AnnotationIssue::unplaced,
                                                  AnnotationIssue::no_strand, AnnotationIssue::no_sequence,
                                                  AnnotationIssue::inner_stop};

/// How often each issue occurred, and on which line first.
class AnnotationIssues {
public:
    struct Tally {
        std::uint64_t count = 0;
        std::uint64_t first_line = 0;
    };

    void add(AnnotationIssue kind, std::uint64_t line, std::uint64_t count = 1) {
        Tally& tally = tallies_.at(static_cast<std::size_t>(kind));
        tally = {tally.count + count, tally.count == 0 ? line : tally.first_line};
    }

    void add(AnnotationIssues const& later) {
        for (AnnotationIssue const kind : all_annotation_issues)
            add(kind, later[kind].first_line, later[kind].count);
    }

    [[nodiscard]] Tally operator[](AnnotationIssue kind) const {
        return tallies_.at(static_cast<std::size_t>(kind));
    }

private:
    std::array<Tally, all_annotation_issues.size()> tallies_;
};

/// The genes, regions and proteins of one record, built from its features.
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

    RecordFeatures stated; ///< The record's name, length and texts. Its features have been freed.
    std::vector<Gene> genes;
    GeneIndex index; ///< Empty unless the search looks genes up by position.
    RecordRegions regions;
    std::vector<RegionLabel> labels; ///< Indexed by `Region::key`.
    std::vector<Cds> proteins;

    // The rest is for warnings. Features are checked against the record's length later, once that is known.
    std::vector<FeatureEnd> feature_ends;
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
