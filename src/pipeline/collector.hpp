#pragma once

#include "input/batcher.hpp"
#include "pipeline/interval.hpp"
#include "pipeline/ordered_queue.hpp"
#include "scan/query.hpp"

namespace motifgrep {

struct FileOutcome {
    Input const* input = nullptr;
    std::size_t file = 0; ///< The place of `input` among the inputs.
    FileSummary summary;
    std::optional<Alphabet> alphabet; ///< Nothing if the file has no letters, or they were not searched.
    std::uint64_t hits = 0;
    std::uint64_t ties = 0; ///< Records that kept no hit under `--best`, as patterns tied.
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

/// How much of its input a search has covered.
enum class Completion : std::uint8_t { whole, without_failed_files, stopped_early };

/// One thread's share of a `Collector`: it turns hits into rows or counts, and posts the result.
class HitSink {
public:
    HitSink() = default;
    HitSink(HitSink const&) = delete;
    HitSink& operator=(HitSink const&) = delete;
    virtual ~HitSink() = default;

    /// One batch may come many times, each with other intervals. The best hit of a long record comes late, in
    /// a batch of its own.
    virtual void begin_batch(Batch const& /*batch*/, Intervals /*intervals*/) {}
    virtual void take(Batch const& /*batch*/, BatchHits /*hits*/, Outbox& /*outbox*/) {}

    /// Only for those that watch the scan: once for each batch, after its hits.
    virtual void end_scan(Batch const& /*batch*/, Findings const& /*findings*/, Outbox& /*outbox*/) {}

    virtual void end_batch(Batch const& /*batch*/, Outbox& /*outbox*/) {}
};

/// What a collector needs of a search, beyond what the query itself does.
struct CollectorNeeds {
    bool every_hit = true;      ///< If no collector does, a record's search may stop at its first hit.
    bool whole_records = false; ///< Each record in one piece.
    bool original_text = false; ///< Letters, qualities and line ends, to write the records out again.
    std::size_t context = 0;    ///< So many more letters on both sides of each piece.
    bool picks_best_itself =
        false; ///< If true, skip the `--best` stage: `--split` compares the hits of both mates.
};

/// Makes a result out of hits. Only posted tasks and the calls below may change it.
class Collector {
public:
    Collector() = default;
    Collector(Collector const&) = delete;
    Collector& operator=(Collector const&) = delete;
    virtual ~Collector() = default;

    [[nodiscard]] virtual CollectorNeeds needs() const { return {}; }

    virtual std::unique_ptr<HitSink> make_sink() = 0;

    // A file that fails halfway must not count. So a collector keeps what it learns from the current file
    // apart from its totals, and never asks whether the file was good.

    /// Called only for a file that was read to its end: add what it gave to the totals.
    virtual void commit_file(FileOutcome const& /*outcome*/) {}

    /// Called after every file, good or bad: forget whatever of it was not committed.
    virtual void clear_file(std::size_t /*file*/) {}

    /// After the last file, unless the search has thrown.
    virtual void end_search(Completion /*completion*/) {}
};

} // namespace motifgrep
