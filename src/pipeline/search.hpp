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

/// Callbacks by which the caller of a search follows it. But for the last, they are called one at a time, in
/// the order of the input.
struct Observer {
    std::function<void(FileOutcome const&)> on_file_end = [](FileOutcome const& /*outcome*/) {};

    /// Gets the error of a file that could not be read or searched. If it returns, the search goes on with
    /// the next file.
    std::function<void(std::exception_ptr const&)> on_file_error = [](std::exception_ptr const& error) {
        std::rethrow_exception(error);
    };

    std::function<void(std::uint64_t bytes)> on_progress = [](std::uint64_t /*bytes*/) {};
    /// If false, `FileOutcome::hits` may be too low, as a record's search may stop at its first hit.
    bool needs_hit_counts = true;
    /// Lets a thread do other work between two batches. It is called on any thread, at any time.
    std::function<void()> on_spare_time = [] {};
};

/// Who gets the hits of a search.
struct Collectors {
    /// These get the hits that the user asked for: assigned to intervals, if there are any, and under
    /// `--best` or `--best-site` only the best.
    std::vector<Collector*> for_final_hits;
    /// These get the hits as the scanners find them: by record, and before `--best`. The checks are among
    /// them.
    std::vector<Collector*> for_raw_hits;
    IntervalSpec interval_spec;
};

/// One pass of a query over the inputs. For each batch it runs the scanner, then assigns the hits to
/// intervals and picks the best if that is asked for, and gives them to the collectors.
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
    /// Takes the hits that `source` passes to its handler through `--best`, to the collectors of final hits.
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
