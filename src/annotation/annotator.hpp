#pragma once

#include "annotation/annotation.hpp"
#include "input/batch.hpp"
#include "input/record_transform.hpp"

namespace motifgrep {

/// What the annotation of one input has shown, for the warnings of the whole search.
struct AnnotationNotes {
    /// Of `--annotation`: the numbers of the records that the input had, each with what went wrong in it.
    std::vector<std::pair<std::size_t, AnnotationIssues>> seen;
    std::vector<std::string> other_ids; ///< The first of the input's records that have no annotation.

    // Of its own annotation.
    AnnotationIssues issues;
    std::vector<std::string> unseen_ids;
    FeatureTypes types;
    ListedGenes listed;
};

/// Gives each record of `input` its annotation, or under `--proteins` replaces it with its proteins. A file
/// of controls may have no annotation, and its records then pass unchanged. `are_cut_from_genome` says that
/// ids such as `chr1:100-200` name the chromosome whose annotation a record gets.
std::unique_ptr<RecordTransform> make_annotator(Input const& input, BatchShape const& shape,
                                                bool are_cut_from_genome);

} // namespace motifgrep
