#pragma once

#include "annotation/annotation.hpp"
#include "input/batch.hpp"
#include "input/record_transform.hpp"
#include "regions/regions.hpp"

// The record transforms that use an annotation or regions: `annotator.cpp` and `region_cutter.cpp`.
namespace motifgrep {

/// What the annotator noticed in one input. `checks/` turns it into warnings when the search ends.
struct AnnotationNotes {
    /// The records of `--annotation` that occurred in the input, by index, each with its issues.
    std::vector<std::pair<std::size_t, AnnotationIssues>> seen;
    std::vector<std::string> other_ids; ///< The ids of the first few input records that have no annotation.

    // The rest is about the annotation that the input itself contains, if any.
    AnnotationIssues issues;
    std::vector<std::string> unseen_ids; ///< Records that have features but no sequence.
    FeatureTypes types;
    ListedGenes listed;
};

/// Gives each record of `input` its annotation, or under `--proteins` replaces it with its proteins. A file
/// of controls may have no annotation, and its records then pass unchanged. `are_cut_from_genome` says that
/// ids such as `chr1:100-200` name the chromosome whose annotation a record gets.
std::unique_ptr<RecordTransform> make_annotator(Input const& input, BatchShape const& shape,
                                                bool are_cut_from_genome);

/// What `enrich` cuts out of the records of one input.
struct CutRules {
    /// The regions to test. Those of genes that `--genes` does not list are marked as controls.
    Regions const* regions;
    Regions const* control_regions; ///< Null if there are none.
    bool follows_strands;           ///< Whether a region on the minus strand is reverse-complemented.
    bool keeps_unannotated;         ///< Whether a record with no annotation passes whole.
};

/// Replaces each record with its regions, each as a record of its own, so that a region and its shuffle have
/// the same ends. It keeps in memory only the letters of the regions that have begun and not yet ended.
std::unique_ptr<RecordTransform> make_region_cutter(CutRules rules);

} // namespace motifgrep
