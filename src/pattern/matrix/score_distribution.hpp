#pragma once

#include "pattern/matrix/count_matrix.hpp"

#include <atomic>
#include <cstdint>

namespace motifgrep {

/// How far a score falls short of the best, in whole steps. P-values are exact for these rounded scores.
using Deficit = std::uint32_t;
inline constexpr double deficit_steps_per_bit = 1024;

/// What each base adds to the deficit, by column.
using Deficits = std::vector<std::array<Deficit, 4>>;

/// How likely each deficit of a matrix is. All of it would take megabytes, so it is worked out only as far as
/// it is asked for. Several threads may use it at once.
class ScoreDistribution {
public:
    /// No deficit that is asked for reaches `limit`.
    ScoreDistribution(Deficits columns, BaseValues const& background, Deficit limit);
    ScoreDistribution(ScoreDistribution const&) = delete;
    ScoreDistribution& operator=(ScoreDistribution const&) = delete;
    ~ScoreDistribution();

    /// Lowers the limit to just past the last deficit with no larger p-value, and returns it. Only before any
    /// other call.
    Deficit limit_to(double p_value);

    /// The chance of this deficit, which some window must have, or of a smaller one.
    [[nodiscard]] double p_value(Deficit deficit) const;

private:
    static constexpr Deficit segment_size = 4096;

    /// The deficits that windows have in one stretch of `segment_size`.
    struct Segment {
        std::vector<std::uint16_t>
            places; ///< Rising. Empty if windows have nearly all, and then each has a p-value.
        std::vector<double> p_values;
    };

    [[nodiscard]] std::vector<double> probabilities_below(Deficit bound) const;
    void keep(std::vector<double> const& probabilities) const;

    Deficits columns_;
    BaseValues background_;
    Deficit limit_;
    /// Each is set once, and needs no lock that a fork could leave held.
    mutable std::vector<std::atomic<Segment const*>> segments_;
};

} // namespace motifgrep
