#pragma once

#include "input/record_transform.hpp"
#include "regions/regions.hpp"

namespace motifgrep {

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
