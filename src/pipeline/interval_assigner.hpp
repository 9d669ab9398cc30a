#pragma once

#include "pipeline/interval.hpp"
#include "regions/regions.hpp"
#include "scan/query.hpp"

namespace motifgrep {

/// What stands in for the records: each region of the query, or windows of some length, or nothing.
struct IntervalSpec {
    bool is_by_region = false;
    std::size_t window = 0;

    [[nodiscard]] bool has_intervals() const { return is_by_region || window != 0; }
};

/// One thread's means to deal the hits of a batch out to intervals. A region gets each hit that it holds, and
/// a window those that start in it. Which intervals are open where a piece begins follows from its place
/// alone, so any thread can take any batch.
class IntervalAssigner {
public:
    /// Gets some intervals, and their hits in that order. `IntervalOrder` puts the deals in order.
    using Emit = std::function<void(Intervals intervals, BatchHits hits)>;

    IntervalAssigner(Query const& query, IntervalSpec interval_spec);

    void begin(Batch const& batch, Emit emit);
    void take(BatchHits hits);
    void end();

private:
    [[nodiscard]] Piece const& piece() const { return batch_->pieces[piece_]; }
    /// At the end of their record.
    [[nodiscard]] bool are_clipped() const { return regions_ == nullptr || regions_->are_clipped; }
    [[nodiscard]] Range span_of(BatchHit const& hit) const {
        return piece().span_in_record({hit.begin, hit.end});
    }
    /// The record's interval of that number, if it has one that starts before `limit`.
    [[nodiscard]] std::optional<Interval> interval_at(std::size_t number, std::size_t limit) const;

    void begin_piece();
    void end_piece();
    /// Opens the intervals that start before `opened`, shares out the waiting hits, and ends those that end
    /// by `closed`.
    void assign_waiting_hits(std::size_t opened, std::size_t closed);
    void index_waiting_hits();
    void add_hits_of(Interval const& interval);
    void emit();

    Query const& query_;
    IntervalSpec interval_spec_;
    std::size_t trim_shift_; ///< How far `--trim` may have moved a start.
    bool may_assign_inside_piece_;

    Batch const* batch_ = nullptr;
    Emit emit_;
    std::size_t piece_ = 0;
    RecordIdentity record_;
    RecordRegions const* regions_ = nullptr;
    RecordRegions joined_; ///< If the record has regions under several names.
    std::vector<Interval> open_;
    std::size_t next_ = 0; ///< The number of the first interval that has not been opened.

    std::vector<BatchHit> waiting_;
    /// For each waiting hit, the last start up to it, and the first from it on. These rise, though starts may
    /// not.
    std::vector<std::size_t> max_start_up_to_;
    std::vector<std::size_t> min_start_from_;

    std::vector<Interval> intervals_; ///< Of the next deal.
    std::vector<BatchHit> hits_;
};

} // namespace motifgrep
