#pragma once

#include "match/matcher.hpp"

#include <atomic>
#include <mutex>

namespace motifgrep {

/// The processor time of the calling thread, in cycles of a usual clock rate.
double thread_cycles();

/// Several ways to find the same matches, of which it uses the one that proves fastest on the text at hand.
///
/// Costs are estimated for random text. In reads that all hold a vector, or in a genome full of repeats, a
/// filter may pass a thousand times more than was reckoned. So this searches in slices and times them.
/// Another way is built and tried only once, by its estimate, it would have saved what it costs to build.
class Fallback final : public Matcher {
public:
    using Clock = std::function<double()>;

    struct Plan {
        std::function<std::unique_ptr<Matcher>()> make;
        double least_cycles_per_letter = 0;
        double cycles_to_make = 0;
    };

    /// It makes the first way at once, and begins with it. No match is longer than `span`.
    Fallback(std::vector<Plan> const& plans, std::size_t span, Clock clock = thread_cycles);

    void find(Codes text, MatchSink& matches) const override;

private:
    struct PlanStats {
        Plan plan;
        std::once_flag is_made;
        std::unique_ptr<Matcher> matcher;
        double cycles = 0; ///< Of its last few slices.
        double letters = 0;
        double regret = 0;                     ///< The cycles that it might have saved since it last ran.
        double trial_threshold = 0;            ///< The regret at which it gets a trial.
        std::atomic<bool> is_on_trial = false; ///< The other threads then go on with the leader.
    };

    struct SliceJob {
        PlanStats* stats;
        std::size_t letters;
    };

    SliceJob next_job() const;
    void record_cost(SliceJob job, double cycles) const;

    std::size_t span_;
    Clock clock_;
    mutable std::vector<PlanStats> stats_;
    mutable std::atomic<PlanStats*> current_;
    mutable std::mutex mutex_; ///< For the figures of the entrants.
};

/// Just the first way if there is no other, or if comparisons are counted, since counts must not vary.
std::unique_ptr<Matcher> with_fallback(std::vector<Fallback::Plan> const& plans, std::size_t span,
                                       Counting counting);

} // namespace motifgrep
