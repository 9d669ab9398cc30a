#pragma once

#include "checks/region_roll.hpp"

namespace motifgrep {

/// Where the sequences and the controls of `enrich` come from. As a check it has the regions cut out, and
/// warns of those that the input lacks.
class Groups final : public Check {
public:
    /// The inputs from `first_control_file` on are controls. `control_regions` is the path of a BED file, or
    /// empty.
    Groups(CheckedSearch const& search, Options const& options, std::string const& control_regions,
           std::size_t first_control_file);

    /// It must come after the annotation's check.
    void fit(BatchShape& shape) override;
    std::unique_ptr<HitSink> make_sink() override;
    void end_search(Completion completion) override;

    [[nodiscard]] bool is_control(Batch const& batch, std::size_t piece) const;

private:
    class Sink;

    bool follows_strands_;
    std::size_t first_control_file_;
    std::optional<ListedRegions> control_regions_;
    std::optional<RegionRoll> roll_;
    std::optional<RegionRoll> control_roll_;
};

} // namespace motifgrep
