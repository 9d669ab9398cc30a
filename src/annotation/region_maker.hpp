#pragma once

#include "annotation/record_annotation.hpp"

namespace motifgrep {

/// Adds the regions, and their labels, to an annotation whose genes have been found. Throws `Fault`.
class RegionMaker {
public:
    RegionMaker(RecordAnnotation& annotation, AnnotationRules const& rules);

    /// `gene` may be null.
    void add_feature(Feature const& feature, Gene const* gene);
    void add_gene(Gene const& gene);
    void add_promoter(Gene const& gene);

private:
    [[nodiscard]] Range clipped(Range span) const { return circle_ == 0 ? span : span.within({0, circle_}); }
    [[nodiscard]] Range extend_past_origin(std::span<Range const> parts, std::size_t index) const;
    void add(Range span, Strand strand, RegionLabel const& label, std::uint64_t line);

    RecordAnnotation& annotation_;
    AnnotationRules const& rules_;
    std::size_t circle_; ///< The length of a record that is searched as one, or else 0.
};

} // namespace motifgrep
