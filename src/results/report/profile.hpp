#pragma once

#include "results/report/histogram.hpp"
#include "results/report/logo_counts.hpp"

namespace motifgrep::report {

/// So many letters at each end of a record are counted one by one.
inline constexpr std::size_t end_window = Histogram::most_bins;

/// What some hits look like, and where they lie.
struct Profile {
    std::array<std::uint64_t, 3> strands{}; ///< By `Strand`.
    Histogram errors;
    Histogram lengths;
    std::uint64_t shortest = UINT64_MAX;
    Histogram along;      ///< Starts in the records that are no reads, laid end to end.
    Histogram in_read;    ///< Starts in reads.
    Histogram from_start; ///< How many letters come before a hit, if fewer than `end_window`.
    Histogram from_end;   ///< How many come after it, likewise.
    LogoCounts letters;

    [[nodiscard]] std::uint64_t hits() const { return strands[0] + strands[1] + strands[2]; }

    /// All but the letters: those of different patterns do not line up.
    void pool(Profile const& other) {
        shortest = std::min(shortest, other.shortest);
        for (std::size_t strand = 0; strand < strands.size(); ++strand)
            strands[strand] += other.strands[strand];
        for (Histogram Profile::*const part : {&Profile::errors, &Profile::lengths, &Profile::along,
                                               &Profile::in_read, &Profile::from_start, &Profile::from_end})
            (this->*part).add(other.*part);
    }
};

} // namespace motifgrep::report
