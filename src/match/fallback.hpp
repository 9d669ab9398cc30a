#pragma once

#include "match/matcher.hpp"

#include <atomic>
#include <mutex>

namespace motifgrep {

/// The processor time of the calling thread, times a nominal clock rate, so that it compares with estimates
/// in cycles.
double thread_cycles();

/// A matcher that has several plans for finding the same matches, and switches to the one that proves
/// fastest. Costs are estimated for random text. In reads that all hold the same cloning vector, or in a
/// genome full of repeats, a plan's prefilter may pass a thousand times more places than expected. So the
/// text is searched in slices, which are timed. Another plan is built and tried only when the time that it is
/// estimated to have saved so far exceeds the time to build it.
class Fallback final : public Matcher {
public:
    using Clock = std::function<double()>;

    /// How to build a matcher, and estimates of what it costs to build, and to run on text that suits it.
    struct Plan {
        std::function<std::unique_ptr<Matcher>()> make;
        double least_cycles_per_letter = 0;
        double cycles_to_make = 0;
    };

    /// Builds the first plan at once, and begins with it. No match is longer than `span`.
    Fallback(std::vector<Plan> const& plans, std::size_t span, Clock clock = thread_cycles);

    void find(Codes text, MatchSink& matches) const override;

private:
    /// A plan, its matcher once that is built, and what has been measured of it.
    struct PlanStats {
        Plan plan;
        std::once_flag make_once;
        std::unique_ptr<Matcher> matcher;
        /// `cycles / letters` is its recent cost for a letter. Both are sums in which old slices fade.
        double cycles = 0;
        double letters = 0;
        double regret = 0;          ///< The cycles that it might have saved since it last ran.
        double trial_threshold = 0; ///< The regret at which it gets a trial.
        /// While one thread tries it, the others keep to the current plan.
        std::atomic<bool> is_on_trial = false;
    };

    /// The plan that searches a slice, and the slice's length.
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
    mutable std::mutex mutex_; ///< Guards the measurements in `stats_`.
};

/// Makes a `Fallback`, or just the matcher of the first plan: if there is no other, or if comparisons are
/// counted, since the counts must not depend on timing.
std::unique_ptr<Matcher> with_fallback(std::vector<Fallback::Plan> const& plans, std::size_t span,
                                       Counting counting);

} // namespace motifgrep
