#pragma once

#include "pipeline/file_tracker.hpp"
#include "results/compare/trial.hpp"

#include <list>

namespace motifgrep {

/// Shows each batch to every algorithm in turn, so that the input is read once and may be a pipe.
class Comparison {
public:
    /// One pattern, or a set of them, with the algorithms that can search for it.
    struct Case {
        std::string label;
        std::list<Trial> trials;
    };

    /// With no `algorithms`, all are tried, and those that cannot serve are left out.
    Comparison(Options options, std::vector<std::string> algorithms);

    void add_case(std::string const& label, PatternList const& patterns);

    /// In place of cases: a pattern of each length will be sampled from the input.
    void sample(std::vector<std::size_t> lengths);

    /// All patterns together, once they have been added.
    Query const& query();

    /// Throws `Error` if two algorithms disagree.
    std::list<Case> const& run(Inputs const& inputs, Observer const& observer);

private:
    template <typename Function>
    bool is_able(Function function) const;
    void take(Batch const& batch, Inputs const& inputs, FileTracker& tracker);
    void run_trials(Batch const& batch, Inputs const& inputs, FileTracker& tracker);
    void sample_and_catch_up(Inputs const& inputs, FileTracker& tracker);
    void check_agreement() const;

    Options options_;
    std::vector<std::string> algorithms_;
    std::vector<std::size_t> lengths_;
    PatternList all_;
    std::unique_ptr<Query> whole_; ///< It decides how the input is split into batches.
    std::list<Case> cases_;
    std::vector<Batch> held_; ///< Read before there were patterns.
    std::size_t held_bytes_ = 0;
};

} // namespace motifgrep
