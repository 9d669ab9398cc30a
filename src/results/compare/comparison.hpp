#pragma once

#include "results/compare/trial.hpp"
#include "results/row_output.hpp"

#include <list>

namespace motifgrep {

/// `compare`: gives each batch to every algorithm in turn, and times them. So the input is read only once,
/// and may be a pipe. The search must run on one thread.
class Comparison final : public Collector {
public:
    /// One pattern, or a set of them, with the algorithms that can search for it.
    struct Case {
        std::string label;
        std::list<Trial> trials;
    };

    /// With no `algorithms`, all are tried, and those that cannot search for the patterns are left out.
    Comparison(Options options, std::vector<std::string> algorithms);

    void add_case(std::string const& label, PatternList const& patterns);

    /// Instead of `add_case`: a pattern of each length will be taken from the input.
    void sample(std::vector<std::size_t> lengths);

    /// A query for all patterns together, which decides how the input is split into batches. Call it after
    /// the cases have been added.
    Query const& query();

    /// Says where the table goes, and how many inputs there are. Call it before the search.
    void begin(TableSpec table, std::size_t input_count) {
        table_.emplace(std::move(table));
        input_count_ = input_count;
    }

    std::unique_ptr<HitSink> make_sink() override;
    void commit_file(FileOutcome const& outcome) override;

    /// Throws `Error` if two algorithms disagree.
    void end_search(Completion completion) override;

    /// The number of hits of all cases since the last call.
    std::uint64_t take_hits() { return std::exchange(hits_, 0); }

private:
    template <typename Function>
    bool is_able(Function function) const;
    class Sink;

    void take(Batch const& batch);
    void run_trials(Batch const& batch);
    void sample_and_catch_up();
    void check_agreement() const;

    Options options_;
    std::optional<TableSpec> table_;
    std::size_t input_count_ = 0;
    std::vector<std::string> algorithms_;
    std::vector<std::size_t> lengths_;
    PatternList all_;
    std::unique_ptr<Query> whole_;
    std::list<Case> cases_;
    std::vector<Batch> held_; ///< Batches that wait until the patterns have been sampled from them.
    std::size_t held_bytes_ = 0;
    std::uint64_t hits_ = 0;
};

} // namespace motifgrep
