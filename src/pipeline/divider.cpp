#include "pipeline/divider.hpp"

#include <algorithm>

namespace motifgrep {
namespace {

constexpr std::size_t most_hits = std::size_t{1} << 14U;
constexpr std::size_t most_stretches = 4096;

} // namespace

Divider::Divider(Query const& query, Division division)
    : query_{query},
      division_{division},
      slack_{query.options().trim ? query.shape().overlap : 0},
      // The last hits of a circle may be trimmed to its start, and flanks are read from the whole of it.
      cuts_inside_pieces_{!query.options().circular || query.shape().lead == 0} {}

void Divider::begin(Batch const& batch, Deal deal) {
    batch_ = &batch;
    deal_ = std::move(deal);
    piece_ = 0;
    waiting_.clear();
    stretches_.clear();
    hits_.clear();
    begin_piece();
}

void Divider::take(BatchHits hits) {
    for (BatchHit const& hit : hits) {
        while (piece_ < hit.piece)
            end_piece();
        waiting_.push_back(hit);
    }
    if (waiting_.size() < most_hits || !cuts_inside_pieces_)
        return;
    std::size_t const last_start = span_of(waiting_.back()).begin;
    // No hit starts past the end of its record, so no window may.
    std::size_t const known = piece().in_record(piece().ends_record ? piece().own_end : piece().end);
    std::size_t const opened = std::min({last_start + slack_ + 1, piece().length_so_far() + slack_, known});
    cut(opened, back_from(last_start, slack_));
}

void Divider::end() {
    while (piece_ < batch_->pieces.size())
        end_piece();
    deal();
}

std::optional<Stretch> Divider::stretch_at(std::size_t number, std::size_t limit) const {
    Stretch stretch{.span = {number * division_.window, (number + 1) * division_.window},
                    .piece = piece_,
                    .number = number};
    if (division_.is_by_region) {
        if (regions_ == nullptr || number == regions_->all().size())
            return std::nullopt;
        Region const& region = regions_->all()[number];
        stretch.span = region.span;
        stretch.label = query_.regions()->label_of(record_, region);
        stretch.strand = region.strand;
    }
    if (are_clipped() && piece().ends_record)
        stretch.span.end = std::min(stretch.span.end, piece().length_so_far());
    return stretch.span.begin < limit ? std::optional{stretch} : std::nullopt;
}

void Divider::begin_piece() {
    open_.clear();
    next_ = 0;
    if (piece_ == batch_->pieces.size())
        return;
    if (division_.is_by_region)
        regions_ = query_.regions()->find_all(record_ = batch_->identity(piece_), joined_);
    // What the piece before has left.
    std::size_t const closed = piece().offset;
    std::size_t const opened = closed == 0 ? 0 : closed + slack_;
    auto const first_open_from = [&](std::size_t number) {
        return regions_ != nullptr ? regions_->next_past(closed, number)
                                   : std::max(number, closed / division_.window);
    };
    if (regions_ != nullptr)
        next_ = static_cast<std::size_t>(
            std::partition_point(regions_->all().begin(), regions_->all().end(),
                                 [&](Region const& region) { return region.span.begin < opened; }) -
            regions_->all().begin());
    else if (!division_.is_by_region)
        next_ = (opened + division_.window - 1) / division_.window;
    for (std::size_t number = 0; number < next_ && (number = first_open_from(number)) < next_; ++number)
        open_.emplace_back(stretch_at(number, opened).value()).begins = false;
}

void Divider::end_piece() {
    std::size_t const length = piece().length_so_far();
    if (piece().ends_record)
        cut(are_clipped() ? length : SIZE_MAX, SIZE_MAX);
    else
        cut(length + slack_, length);
    ++piece_;
    begin_piece();
}

void Divider::cut(std::size_t opened, std::size_t closed) {
    index_waiting_hits();
    // Each of these goes on from its own place in the order, so it is a deal of its own.
    for (Stretch& stretch : open_) {
        deal();
        stretch.ends = stretch.span.end <= closed;
        add_hits_of(stretch);
        if (hits_.empty() && !stretch.ends)
            stretches_.clear();
    }
    if (!open_.empty())
        deal();
    std::erase_if(open_, std::mem_fn(&Stretch::ends));
    for (; std::optional<Stretch> stretch = stretch_at(next_, opened); ++next_) {
        stretch->ends = stretch->span.end <= closed;
        add_hits_of(*stretch);
        if (!stretch->ends)
            open_.emplace_back(*stretch).begins = false;
        if (!stretch->ends || stretches_.size() == most_stretches || hits_.size() >= most_hits)
            deal();
    }
    waiting_.clear();
}

void Divider::index_waiting_hits() {
    std::size_t const size = waiting_.size();
    last_starts_.resize(size);
    first_starts_.resize(size);
    for (std::size_t index = 0, last = 0; index < size; ++index)
        last_starts_[index] = last = std::max(last, first_starts_[index] = span_of(waiting_[index]).begin);
    for (std::size_t index = size; index > 1; --index)
        first_starts_[index - 2] = std::min(first_starts_[index - 2], first_starts_[index - 1]);
}

void Divider::add_hits_of(Stretch const& stretch) {
    auto const first = std::lower_bound(last_starts_.begin(), last_starts_.end(), stretch.span.begin);
    for (auto index = static_cast<std::size_t>(first - last_starts_.begin());
         index < waiting_.size() && first_starts_[index] <= stretch.span.end; ++index) {
        BatchHit const& hit = waiting_[index];
        Range const span = span_of(hit);
        bool const fits = division_.is_by_region
                              ? span.end <= stretch.span.end &&
                                    is_oriented(hit.strand, stretch.strand, query_.options().orientation)
                              : span.begin < stretch.span.end;
        if (span.begin >= stretch.span.begin && fits)
            hits_.emplace_back(hit).stretch = static_cast<std::uint16_t>(stretches_.size());
    }
    stretches_.push_back(stretch);
}

void Divider::deal() {
    if (!stretches_.empty())
        deal_(stretches_, hits_);
    stretches_.clear();
    hits_.clear();
}

} // namespace motifgrep
