#pragma once

#include "pipeline/search.hpp"
#include "scan/best_hit.hpp"

namespace motifgrep {

/// `--best` for a record that is spread over batches, and so over threads. Each piece's best hit is copied
/// into a small batch of its own and posted. When the record ends, the winner goes through sinks of its own,
/// ahead of all else that the last batch posts. So collectors need not know of it, and no record is held
/// whole.
class BestOfPieces {
public:
    BestOfPieces(Query const& query, std::vector<Collector*> const& collectors,
                 std::function<void(std::uint64_t hits, std::uint64_t ties)> on_count);

    /// On a worker, with the best hit of each piece of a batch: posts those of split records, and returns the
    /// others.
    BatchHits divert(Batch const& batch, BatchHits hits, Outbox& outbox);

    /// For a file that failed.
    void drop_record() { best_.take(); }

private:
    void post(Batch const& batch, BatchHit hit, Outbox& outbox);
    void end_record();

    Query const& query_;
    std::function<void(std::uint64_t hits, std::uint64_t ties)> on_count_;
    std::vector<std::unique_ptr<HitSink>> sinks_;
    BestHit best_;
    std::shared_ptr<Batch const> best_batch_;
};

} // namespace motifgrep
