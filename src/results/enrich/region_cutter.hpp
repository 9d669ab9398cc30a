#pragma once

#include "input/record_transform.hpp"
#include "regions/listed_regions.hpp"

namespace motifgrep {

/// Some regions that are to be cut out.
struct Cut {
    Regions const* regions;
    bool is_control; ///< If not, those of genes that `--genes` does not list are controls all the same.
    /// Only for regions from a list. It is called in the order of the inputs, for those that are read whole.
    std::function<void(RegionNotes const&)> on_end;
};

struct CutRules {
    std::vector<Cut> cuts;
    bool follows_strands;    ///< Whether a region on the minus strand is turned round.
    bool keeps_bare_records; ///< Whether a record with no annotation is taken whole.
};

/// Gives the regions of each record in its place, each as a record of its own, so that it and its shuffle
/// have the same edges. It holds only the letters of the regions that are open. `before` may be null.
std::unique_ptr<RecordTransform> make_region_cutter(CutRules rules, std::unique_ptr<RecordTransform> before);

} // namespace motifgrep
