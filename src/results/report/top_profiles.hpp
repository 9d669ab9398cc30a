#pragma once

#include "results/report/histogram.hpp"
#include "results/report/logo_counts.hpp"

#include <functional>
#include <memory>

namespace motifgrep::report {

/// Within this many letters of a record's ends, hits are counted by their exact position.
inline constexpr std::size_t end_window = Histogram::most_bins;

/// The figures that the report plots for one pattern, or for several together.
struct Profile {
    std::array<std::uint64_t, 3> strands{}; ///< Hits on plus, minus and both.
    Histogram errors;
    Histogram lengths;
    std::uint64_t shortest = UINT64_MAX;
    Histogram along;      ///< Where hits start, with all records that are not reads laid end to end.
    Histogram in_read;    ///< Where hits start in reads.
    Histogram from_start; ///< How many letters come before a hit, if fewer than `end_window`.
    Histogram from_end;   ///< How many letters come after a hit, likewise.
    LogoCounts letters;

    [[nodiscard]] std::uint64_t hits() const { return strands[0] + strands[1] + strands[2]; }

    /// Adds another profile, except for its logo: the letters of different patterns do not line up.
    void pool(Profile const& other) {
        shortest = std::min(shortest, other.shortest);
        for (std::size_t strand = 0; strand < strands.size(); ++strand)
            strands[strand] += other.strands[strand];
        for (Histogram Profile::*const part : {&Profile::errors, &Profile::lengths, &Profile::along,
                                               &Profile::in_read, &Profile::from_start, &Profile::from_end})
            (this->*part).add(other.*part);
    }
};

/// Keeps a profile for each of the patterns with the most hits so far, and one for all others together, so
/// that memory does not grow with the patterns. A pattern that overtakes another takes its slot, so its
/// profile lacks its earlier hits.
class TopProfiles {
public:
    /// Tells how many hits a pattern has had so far.
    using HitsOf = std::function<std::uint64_t(std::uint32_t pattern)>;

    TopProfiles(std::size_t patterns, HitsOf hits_of);

    /// Gives the pattern a profile of its own, if it has none and `hits` puts it among the top patterns.
    void consider(std::uint32_t pattern, std::uint64_t hits) {
        if (slot_of_[pattern] == others && hits > current_.hits_to_beat)
            admit(pattern, hits);
    }

    /// The profile to count the pattern's hits in: its own, or the shared one.
    Profile& operator[](std::uint32_t pattern) { return writable(slot_of_[pattern]); }

    /// `roll_back` undoes what was counted since the last `commit`.
    void commit() { committed_ = current_; }
    void roll_back();

    /// The pattern's own profile, or null.
    [[nodiscard]] Profile const* find(std::size_t pattern) const;
    [[nodiscard]] Profile pooled() const;

private:
    static constexpr std::uint16_t others = 0;

    struct Slot {
        std::uint32_t pattern = 0;
        /// Shared with `committed_` until it changes, so that a small file costs little.
        std::shared_ptr<Profile> profile = std::make_shared<Profile>();
    };

    struct State {
        std::vector<Slot> slots{1};
        std::uint64_t hits_to_beat = 0;
    };

    void admit(std::uint32_t pattern, std::uint64_t hits);

    Profile& writable(std::size_t slot) {
        std::shared_ptr<Profile>& profile = current_.slots[slot].profile;
        if (profile.use_count() > 1)
            profile = std::make_shared<Profile>(*profile);
        return *profile;
    }

    HitsOf hits_of_;
    std::vector<std::uint16_t> slot_of_;
    State current_;
    State committed_;
};

} // namespace motifgrep::report
