#pragma once

#include "annotation/annotation.hpp"
#include "input/batch.hpp"
#include "input/record_transform.hpp"

namespace motifgrep {

/// What the annotation of one input has shown, for the warnings of the whole search.
struct AnnotationNotes {
    /// Of `--annotation`: the numbers of the records that the input had, each with what went wrong in it.
    std::vector<std::pair<std::size_t, AnnotationIssues>> met;
    std::vector<std::string> other_ids; ///< The first of the input's records that have no annotation.

    // Of its own annotation.
    AnnotationIssues issues;
    std::vector<std::string> unmet_ids;
    FeatureTypes types;
    ListedGenes listed;
};

/// Gives each record of one input its annotation, or under `--proteins` puts its proteins in its place.
/// `on_end` is called in the order of the inputs, for those that are read whole.
std::unique_ptr<RecordTransform> make_annotator(Annotation const& annotation, BatchShape const& shape,
                                                std::function<void(AnnotationNotes const&)> on_end);

} // namespace motifgrep
