#pragma once

#include "pipeline/best_hits.hpp"
#include "pipeline/interval_assigner.hpp"
#include "pipeline/interval_order.hpp"
#include "pipeline/pipeline.hpp"

#include <map>

// The folder `pipeline` runs a query over files on several threads, and puts the results back in the order of
// the input, so that the output does not depend on timing. Begin with this header and `collector.hpp`;
// `pipeline.hpp` states how the threads work together.
namespace motifgrep {

/// What a search reports besides hits. The calls come one at a time, in the order of the input.
struct Observer {
    std::function<void(FileOutcome const&)> on_file_end = [](FileOutcome const& /*outcome*/) {};

    /// Unless it throws, the search goes on with the next file.
    std::function<void(std::exception_ptr const&)> on_file_error = [](std::exception_ptr const& error) {
        std::rethrow_exception(error);
    };

    std::function<void(std::uint64_t bytes)> on_progress = [](std::uint64_t /*bytes*/) {};
    bool needs_hit_counts = true;                ///< If not, those of a `FileOutcome` may be too low.
    std::function<void()> on_spare_time = [] {}; ///< Unlike the others, on any thread at any time.
};

struct Collectors {
    /// These get the hits of the result: by interval, if records are divided, and under `--best` the best of
    /// each.
    std::vector<Collector*> for_final_hits;
    /// These get all that the scanners find, by record, and ahead of the others.
    std::vector<Collector*> for_all_hits;
    IntervalSpec interval_spec;
};

/// One pass of a query over the inputs, for some collectors.
class Search {
public:
    Search(Query const& query, Inputs const& inputs, Collectors collectors, Observer observer = {});

    /// Searches all inputs, and then calls `end`.
    void run();

    /// Tells the collectors that no more will come.
    void end();

private:
    struct WorkerState;

    Stages::Worker make_worker();
    void work(WorkerState& state, Batch const& batch, Outbox& outbox);
    /// Gives the collectors of the result what `source` passes to its handler.
    void feed(WorkerState const& state, Batch const& batch, Intervals intervals, Outbox& outbox,
              std::function<void(HitHandler const&)> const& source);
    void commit_file(std::size_t file, FileSummary const& summary);
    void fail_file(std::size_t file, std::exception_ptr const& error);
    void clear_file(std::size_t file);

    Query const& query_;
    Inputs const& inputs_;
    Collectors collectors_;
    std::vector<Collector*> all_;
    CollectorNeeds needs_;
    Observer observer_;
    Stages stages_;
    std::optional<BestHits> best_;
    IntervalOrder order_;
    std::map<std::size_t, FileOutcome> open_files_;
    std::size_t files_ended_ = 0;
    bool has_failures_ = false;
};

} // namespace motifgrep
