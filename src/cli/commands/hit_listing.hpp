#pragma once

#include "cli/run.hpp"
#include "output/added_columns.hpp"

namespace motifgrep::cli {

/// What `locate` and `amplicon` share: the options on how hits are written, and the run that writes them.
class HitListing {
public:
    /// `no_cigar` is why the command has no such column, if it has none.
    HitListing(Arguments const& arguments, std::string_view no_cigar = {});

    /// The search options, with what the columns need of a hit.
    [[nodiscard]] Options options() const;

    void write(Run& run, Query const& query) const;

private:
    Arguments const& arguments_;
    std::optional<std::uint64_t> limit_;
    AddedColumns added_;
    bool can_align_;
};

} // namespace motifgrep::cli
