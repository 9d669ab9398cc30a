#include "match/fallback.hpp"

#include "support/fork_guard.hpp"

#include <algorithm>
#include <ctime>

namespace motifgrep {
namespace {

/// Shorter texts are not timed: the clock would cost too much, and tell too little.
constexpr std::size_t shortest_slice = 1024;
/// A millisecond: about the most that one slice should take.
constexpr double cycles_per_slice = 3e6;
/// Estimates may be off by a factor of 2. Never switch while the current plan takes under 20 cycles a letter.
constexpr double tolerance = 2;
constexpr double cheap_cycles_per_letter = 10;
/// A plan that lost a trial is tried again only at a regret of this many times what its last slices cost.
constexpr double retry_factor = 8;
/// Slices differ, so a plan on trial wins only if it takes under this share of the current plan's time.
constexpr double winning_ratio = 0.8;

void find_in_slice(Matcher const& matcher, Codes text, Range slice, std::size_t span, MatchSink& matches) {
    Codes const letters = text.subspan(slice.begin, std::min(slice.size() + span, text.size() - slice.begin));
    if (letters.size() == text.size()) {
        matcher.find(text, matches);
    } else {
        MatchSink moved{letters.size(), [&](std::span<Match const> found) {
                            for (Match const& match : found)
                                matches.add(slice.begin + match.start, match.end - match.start, match.id,
                                            match.mismatches);
                        }};
        matcher.find(letters, moved);
        moved.flush();
    }
    // Flush while the clock runs: what the caller spends on false candidates is part of the plan's cost.
    matches.flush();
}

} // namespace

double thread_cycles() {
    constexpr double cycles_per_nanosecond = 3;
    std::timespec time{};
    ::clock_gettime(CLOCK_THREAD_CPUTIME_ID, &time);
    return cycles_per_nanosecond *
           (1e9 * static_cast<double>(time.tv_sec) + static_cast<double>(time.tv_nsec));
}

Fallback::Fallback(std::vector<Plan> const& plans, std::size_t span, Clock clock)
    : span_{span}, clock_{std::move(clock)}, stats_(plans.size()), current_{stats_.data()} {
    PlanStats& first = stats_.front();
    std::call_once(first.make_once, [&] { first.matcher = plans.front().make(); });
    for (std::size_t index = 0; index < plans.size(); ++index) {
        stats_[index].plan = plans[index];
        stats_[index].trial_threshold = cycles_per_slice + plans[index].cycles_to_make;
    }
}

void Fallback::find(Codes text, MatchSink& matches) const {
    if (text.size() < shortest_slice) {
        current_.load()->matcher->find(text, matches);
        return;
    }
    for (Range slice; slice.end < std::min(text.size(), matches.start_limit());) {
        SliceJob const job = next_job();
        PlanStats& stats = *job.stats;
        bool const is_last = text.size() - slice.end < 2 * job.letters;
        slice = {slice.end, is_last ? text.size() : slice.end + job.letters};
        try {
            std::call_once(stats.make_once, [&] { stats.matcher = stats.plan.make(); });
            double const start = clock_();
            find_in_slice(*stats.matcher, text, slice, span_, matches);
            record_cost({&stats, slice.size()}, clock_() - start);
        } catch (...) {
            // A sink may throw when it is full, and its owner then searches again. The plan must not stay on
            // trial.
            stats.is_on_trial = false;
            throw;
        }
    }
}

Fallback::SliceJob Fallback::next_job() const {
    ForkGuard const guard;
    std::lock_guard const lock{mutex_};
    auto const due = std::find_if(stats_.begin(), stats_.end(), [](PlanStats const& each) {
        return each.regret > each.trial_threshold && !each.is_on_trial;
    });
    PlanStats& stats = due == stats_.end() ? *current_ : *due;
    if (due != stats_.end()) {
        stats.is_on_trial = true;
        stats.trial_threshold *= 2;
    }
    // One slice may be far easier than the next, so slices grow only gradually.
    constexpr double most_growth = 4;
    double const affordable = stats.letters * std::min(cycles_per_slice / (stats.cycles + 1), most_growth);
    return {&stats, std::max({static_cast<std::size_t>(affordable), shortest_slice, 4 * span_})};
}

void Fallback::record_cost(SliceJob job, double cycles) const {
    ForkGuard const guard;
    std::lock_guard const lock{mutex_};
    auto const letters = static_cast<double>(job.letters);
    PlanStats& stats = *job.stats;
    PlanStats& current = *current_;
    stats.is_on_trial = false;
    stats.regret = 0;
    // A plan on trial is judged by this slice alone, as its earlier ones were of another part of the text.
    double const decay = &stats == &current ? 0.75 : 0;
    stats.cycles = decay * stats.cycles + cycles;
    stats.letters = decay * stats.letters + letters;
    if (&stats != &current) {
        bool const wins = cycles * current.letters < winning_ratio * current.cycles * letters;
        PlanStats& loser = wins ? current : stats;
        loser.trial_threshold = std::max(loser.trial_threshold, retry_factor * loser.cycles);
        if (wins) {
            current_ = &stats;
            for (PlanStats& each : stats_)
                each.regret = 0;
        }
        return;
    }
    for (PlanStats& other : stats_) {
        double const expected =
            tolerance * std::max(other.plan.least_cycles_per_letter, cheap_cycles_per_letter);
        if (&other != &current)
            other.regret = std::max(other.regret + cycles - expected * letters, 0.0);
    }
}

std::unique_ptr<Matcher> with_fallback(std::vector<Fallback::Plan> const& plans, std::size_t span,
                                       Counting counting) {
    if (plans.size() == 1 || counting == Counting::on)
        return plans.front().make();
    return std::make_unique<Fallback>(plans, span);
}

} // namespace motifgrep
