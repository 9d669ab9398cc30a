#pragma once

#include "checks/check.hpp"
#include "regions/listed_regions.hpp"

namespace motifgrep {

/// Ticks off the records that a list of regions names, and then warns of what did not fit.
class RegionRoll {
public:
    explicit RegionRoll(ListedRegions const& regions)
        : regions_{regions}, is_met_(regions.records().size()) {}

    /// In the order of the input.
    void add(RegionNotes const& notes);

    void warn(CheckedSearch const& search, Completion completion) const;

private:
    ListedRegions const& regions_;
    std::vector<bool> is_met_;
    RegionNotes first_; ///< Of the other ids, and of the outruns.
};

} // namespace motifgrep
