#include "pipeline/interval_assigner.hpp"

#include <algorithm>

namespace motifgrep {
namespace {

constexpr std::size_t most_hits = std::size_t{1} << 14U;
constexpr std::size_t most_intervals = 4096;

} // namespace

IntervalAssigner::IntervalAssigner(Query const& query, IntervalSpec interval_spec)
    : query_{query},
      interval_spec_{interval_spec},
      trim_shift_{query.options().trim ? query.shape().overlap : 0},
      // The last hits of a circle may be trimmed to its start, and flanks are read from the whole of it.
      may_assign_inside_piece_{!query.options().circular || query.shape().lead == 0} {}

void IntervalAssigner::begin(Batch const& batch, Emit emit) {
    batch_ = &batch;
    emit_ = std::move(emit);
    piece_ = 0;
    waiting_.clear();
    intervals_.clear();
    hits_.clear();
    begin_piece();
}

void IntervalAssigner::take(BatchHits hits) {
    for (BatchHit const& hit : hits) {
        while (piece_ < hit.piece)
            end_piece();
        waiting_.push_back(hit);
    }
    if (waiting_.size() < most_hits || !may_assign_inside_piece_)
        return;
    std::size_t const last_start = span_of(waiting_.back()).begin;
    // No hit starts past the end of its record, so no window may.
    std::size_t const known = piece().in_record(piece().ends_record ? piece().own_end : piece().end);
    std::size_t const open_before =
        std::min({last_start + trim_shift_ + 1, piece().length_so_far() + trim_shift_, known});
    assign_waiting_hits(open_before, saturating_sub(last_start, trim_shift_));
}

void IntervalAssigner::end() {
    while (piece_ < batch_->pieces.size())
        end_piece();
    flush();
}

std::optional<Interval> IntervalAssigner::interval_at(std::size_t number, std::size_t limit) const {
    Interval interval{.span = {number * interval_spec_.window, (number + 1) * interval_spec_.window},
                      .piece = piece_,
                      .number = number};
    if (interval_spec_.is_by_region) {
        if (regions_ == nullptr || number == regions_->all().size())
            return std::nullopt;
        Region const& region = regions_->all()[number];
        interval.span = region.span;
        interval.label = query_.regions()->label_of(record_, region);
        interval.strand = region.strand;
    }
    if (are_clipped() && piece().ends_record)
        interval.span.end = std::min(interval.span.end, piece().length_so_far());
    return interval.span.begin < limit ? std::optional{interval} : std::nullopt;
}

void IntervalAssigner::begin_piece() {
    open_.clear();
    next_ = 0;
    if (piece_ == batch_->pieces.size())
        return;
    if (interval_spec_.is_by_region)
        regions_ = query_.regions()->find_all(record_ = batch_->identity(piece_), joined_);
    // Reopen the intervals that the piece before this one left open.
    std::size_t const close_through = piece().offset;
    std::size_t const open_before = close_through == 0 ? 0 : close_through + trim_shift_;
    auto const first_open_from = [&](std::size_t number) {
        return regions_ != nullptr ? regions_->next_past(close_through, number)
                                   : std::max(number, close_through / interval_spec_.window);
    };
    if (regions_ != nullptr)
        next_ = static_cast<std::size_t>(
            std::partition_point(regions_->all().begin(), regions_->all().end(),
                                 [&](Region const& region) { return region.span.begin < open_before; }) -
            regions_->all().begin());
    else if (!interval_spec_.is_by_region)
        next_ = (open_before + interval_spec_.window - 1) / interval_spec_.window;
    for (std::size_t number = 0; number < next_ && (number = first_open_from(number)) < next_; ++number)
        open_.emplace_back(interval_at(number, open_before).value()).begins = false;
}

void IntervalAssigner::end_piece() {
    std::size_t const length = piece().length_so_far();
    if (piece().ends_record)
        assign_waiting_hits(are_clipped() ? length : SIZE_MAX, SIZE_MAX);
    else
        assign_waiting_hits(length + trim_shift_, length);
    ++piece_;
    begin_piece();
}

void IntervalAssigner::assign_waiting_hits(std::size_t open_before, std::size_t close_through) {
    index_waiting_hits();
    // An interval that is already open has its own place in the output, so each is emitted alone.
    for (Interval& interval : open_) {
        flush();
        interval.ends = interval.span.end <= close_through;
        add_hits_of(interval);
        if (hits_.empty() && !interval.ends)
            intervals_.clear();
    }
    if (!open_.empty())
        flush();
    std::erase_if(open_, std::mem_fn(&Interval::ends));
    for (; std::optional<Interval> interval = interval_at(next_, open_before); ++next_) {
        interval->ends = interval->span.end <= close_through;
        add_hits_of(*interval);
        if (!interval->ends)
            open_.emplace_back(*interval).begins = false;
        if (!interval->ends || intervals_.size() == most_intervals || hits_.size() >= most_hits)
            flush();
    }
    waiting_.clear();
}

void IntervalAssigner::index_waiting_hits() {
    std::size_t const size = waiting_.size();
    max_start_up_to_.resize(size);
    min_start_from_.resize(size);
    for (std::size_t index = 0, last = 0; index < size; ++index)
        max_start_up_to_[index] = last =
            std::max(last, min_start_from_[index] = span_of(waiting_[index]).begin);
    for (std::size_t index = size; index > 1; --index)
        min_start_from_[index - 2] = std::min(min_start_from_[index - 2], min_start_from_[index - 1]);
}

void IntervalAssigner::add_hits_of(Interval const& interval) {
    auto const first =
        std::lower_bound(max_start_up_to_.begin(), max_start_up_to_.end(), interval.span.begin);
    for (auto index = static_cast<std::size_t>(first - max_start_up_to_.begin());
         index < waiting_.size() && min_start_from_[index] <= interval.span.end; ++index) {
        BatchHit const& hit = waiting_[index];
        Range const span = span_of(hit);
        bool const fits = interval_spec_.is_by_region
                              ? span.end <= interval.span.end &&
                                    is_oriented(hit.strand, interval.strand, query_.options().orientation)
                              : span.begin < interval.span.end;
        if (span.begin >= interval.span.begin && fits)
            hits_.emplace_back(hit).interval = static_cast<std::uint16_t>(intervals_.size());
    }
    intervals_.push_back(interval);
}

void IntervalAssigner::flush() {
    if (!intervals_.empty())
        emit_(intervals_, hits_);
    intervals_.clear();
    hits_.clear();
}

} // namespace motifgrep
