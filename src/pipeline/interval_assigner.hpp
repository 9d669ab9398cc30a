#pragma once

#include "pipeline/interval.hpp"
#include "regions/regions.hpp"
#include "scan/query.hpp"

namespace motifgrep {

/// Which intervals a search counts by: the query's regions, or windows of one length, or none. At most one
/// member is set.
struct IntervalSpec {
    bool is_by_region = false;
    std::size_t window = 0;

    [[nodiscard]] bool has_intervals() const { return is_by_region || window != 0; }
};

/// Assigns the hits of a batch to intervals; each thread has its own. A region gets each hit that lies wholly
/// inside it, and a window each hit that starts in it. Which intervals are open at the start of a piece
/// follows from the piece's position alone, so any thread can take any batch.
class IntervalAssigner {
public:
    /// Gets some intervals, and their hits sorted by interval. A long interval is emitted several times, each
    /// time with some more of its hits. So if region B lies inside a long region A, the calls may be for A, B
    /// and A again. `IntervalOrder`, in interval_order.hpp, holds B back until A has ended.
    using Emit = std::function<void(Intervals intervals, BatchHits hits)>;

    IntervalAssigner(Query const& query, IntervalSpec interval_spec);

    /// For each batch: `begin`, `take` with its hits in order, and `end`.
    void begin(Batch const& batch, Emit emit);
    void take(BatchHits hits);
    void end();

private:
    [[nodiscard]] Piece const& piece() const { return batch_->pieces[piece_]; }
    /// Whether intervals stop at the end of their record. Windows always do. A region may reach past it, as
    /// one on a circle does.
    [[nodiscard]] bool are_clipped() const { return regions_ == nullptr || regions_->are_clipped; }
    [[nodiscard]] Range span_of(BatchHit const& hit) const {
        return piece().span_in_record({hit.begin, hit.end});
    }
    /// The record's interval of that number, counted by their starts, if it has one that starts before
    /// `limit`.
    [[nodiscard]] std::optional<Interval> interval_at(std::size_t number, std::size_t limit) const;

    void begin_piece();
    void end_piece();
    /// Opens the intervals that start before `open_before`, gives the waiting hits to all that are open, and
    /// ends the intervals that end at or before `close_through`. Both are positions in the record.
    void assign_waiting_hits(std::size_t open_before, std::size_t close_through);
    void index_waiting_hits();
    void add_hits_of(Interval const& interval);
    void flush();

    Query const& query_;
    IntervalSpec interval_spec_;
    std::size_t trim_shift_; ///< How far `--trim` may have moved the start of a hit.
    /// Whether hits may be assigned before their piece ends, which bounds `waiting_`. They may not on a
    /// circle with `--trim` or flanks, whose last hits can belong to its first intervals.
    bool may_assign_inside_piece_;

    Batch const* batch_ = nullptr;
    Emit emit_;
    std::size_t piece_ = 0;
    RecordIdentity record_;
    RecordRegions const* regions_ = nullptr;
    /// A record may go by both an id and an accession. If each has regions, this holds them together.
    RecordRegions joined_;
    std::vector<Interval> open_;
    std::size_t next_ = 0; ///< The number of the first interval that has not been opened.

    /// Hits that have been taken and not yet assigned.
    std::vector<BatchHit> waiting_;
    /// Prefix maximum and suffix minimum of the waiting hits' starts. `--trim` can unsort the starts; these
    /// stay sorted, for binary search.
    std::vector<std::size_t> max_start_up_to_;
    std::vector<std::size_t> min_start_from_;

    std::vector<Interval> intervals_; ///< These and their hits wait for the next `flush`.
    std::vector<BatchHit> hits_;
};

} // namespace motifgrep
