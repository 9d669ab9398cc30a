#pragma once

#include "annotation/annotation.hpp"
#include "input/batch.hpp"
#include "input/record_transform.hpp"
#include "regions/regions.hpp"

// The record transforms that use an annotation or regions: `annotator.cpp` and `region_cutter.cpp`.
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
