#pragma once

#include "input/batcher.hpp"
#include "pipeline/interval.hpp"
#include "pipeline/ordered_queue.hpp"
#include "scan/query.hpp"

namespace motifgrep {

/// The totals of one input that was read to its end.
struct FileOutcome {
    Input const* input = nullptr;
    std::size_t file = 0; ///< The place of `input` among the inputs.
    FileSummary summary;
    std::optional<Alphabet> alphabet; ///< Nothing if the file has no letters, or they were not searched.
    std::uint64_t hits = 0;
    std::uint64_t ties = 0; ///< Records that kept no hit under `--best`, because patterns tied.
    /// How many regions or windows it had, if the search is by interval.
    std::uint64_t intervals = 0;
};

inline FileOutcome sum_of(std::span<FileOutcome const> outcomes) {
    FileOutcome sum;
    for (FileOutcome const& outcome : outcomes) {
        sum.hits += outcome.hits;
        sum.ties += outcome.ties;
        sum.intervals += outcome.intervals;
        sum.summary.records += outcome.summary.records;
        sum.summary.residues += outcome.summary.residues;
    }
    return sum;
}

/// How much of its input a search has covered. It stops early for `--max-hits`, or if it is cancelled.
enum class Completion : std::uint8_t { whole, some_files_failed, stopped_early };

/// The part of a `Collector` that runs on a searching thread; each thread has its own. For each batch it gets
/// `begin_batch`, any number of `take`, and `end_batch`. It does the bulk of the work, such as formatting
/// rows, and posts to the outbox whatever must happen in the order of the input.
class HitSink {
public:
    HitSink() = default;
    HitSink(HitSink const&) = delete;
    HitSink& operator=(HitSink const&) = delete;
    virtual ~HitSink() = default;

    /// Begins a round of `take` and `end_batch`. Usually there is one round for each batch, with two
    /// exceptions. In a search by interval, a batch has a round for each group of intervals, so a sink must
    /// not count its letters. And under `--best`, the best hit of a record that spans several batches comes
    /// in a made-up batch that holds only that hit, and to one more sink that `BestHits` owns.
    virtual void begin_batch(Batch const& /*batch*/, Intervals /*intervals*/) {}
    /// Gets the next hits of the batch, in the order of the output.
    virtual void take(Batch const& /*batch*/, BatchHits /*hits*/, Outbox& /*outbox*/) {}

    /// Gets what the scanner noticed besides hits, just before `end_batch`. It is called only for collectors
    /// of raw hits, such as the checks: see `Collectors` in search.hpp.
    virtual void end_scan(Batch const& /*batch*/, Findings const& /*findings*/, Outbox& /*outbox*/) {}

    virtual void end_batch(Batch const& /*batch*/, Outbox& /*outbox*/) {}
};

/// What a collector needs of a search, beyond what the query itself does.
struct CollectorNeeds {
    /// If false for all collectors, a record's search may stop at its first hit.
    bool every_hit = true;
    bool whole_records = false; ///< A long record must not be split into pieces.
    /// Keep letters, qualities and line ends, to write the records out again.
    bool original_text = false;
    std::size_t context = 0; ///< Extra letters needed on each side of a piece.
    /// If any collector sets this, the search skips `BestHits`, and all get every hit. `--split` needs that,
    /// as the best hit of a pair may be in either mate.
    bool picks_best_itself = false;
};

/// Builds one result out of the hits of a search: a table, a filtered file or a warning. Only the tasks that
/// its sinks post may change it, and `commit_file`, `clear_file` and `end_search`. All these run one at a
/// time, in the order of the input, on whichever thread has the turn; so they need no lock. A sink may read
/// only those members that none of them changes.
class Collector {
public:
    Collector() = default;
    Collector(Collector const&) = delete;
    Collector& operator=(Collector const&) = delete;
    virtual ~Collector() = default;

    [[nodiscard]] virtual CollectorNeeds needs() const { return {}; }

    /// Called on each searching thread.
    virtual std::unique_ptr<HitSink> make_sink() = 0;

    // A file that fails halfway must not count in any total, though rows that were written stay. So a
    // collector keeps the counts of the current file apart from its totals, and these two calls settle them.

    /// Called only for a file that was read to its end: add what it gave to the totals.
    virtual void commit_file(FileOutcome const& /*outcome*/) {}

    /// Called after every file, good or bad: forget whatever of it was not committed.
    virtual void clear_file(std::size_t /*file*/) {}

    /// Called after the last file, unless the search has thrown.
    virtual void end_search(Completion /*completion*/) {}
};

} // namespace motifgrep
