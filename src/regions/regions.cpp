#include "regions/regions.hpp"

#include <algorithm>

namespace motifgrep {
namespace {

std::span<Range const> ending_after(std::size_t position, std::vector<Range> const& outermost) {
    return {std::partition_point(outermost.begin(), outermost.end(),
                                 [&](Range range) { return range.end <= position; }),
            outermost.end()};
}

} // namespace

void RecordRegions::build_index(Orientation orientation) {
    orientation_ = orientation;
    if (!std::is_sorted(all_.begin(), all_.end()))
        std::sort(all_.begin(), all_.end());
    block_ends_.resize(all_.size() / block + 1);
    for (std::size_t index = 0; index < all_.size(); ++index)
        block_ends_[index / block] = std::max(block_ends_[index / block], all_[index].span.end);
    for (Strand const strand : {Strand::plus, Strand::minus, Strand::both}) {
        if (orientation == Orientation::any && strand != Strand::both)
            continue;
        std::vector<Range>& outer = outermost_[static_cast<std::size_t>(strand)];
        for (Region const& region : all_) {
            if (!is_oriented(strand, region.strand, orientation) ||
                (!outer.empty() && region.span.end <= outer.back().end))
                continue;
            if (!outer.empty() && outer.back().begin == region.span.begin)
                outer.pop_back();
            outer.push_back(region.span);
        }
    }
}

bool RecordRegions::contain(Range span, Strand strand) const {
    std::span<Range const> const later = ending_after(
        saturating_sub(span.end, 1),
        outermost_[static_cast<std::size_t>(orientation_ == Orientation::any ? Strand::both : strand)]);
    return !later.empty() && later.front().begin <= span.begin;
}

std::span<Range const> RecordRegions::outermost_from(std::size_t position) const {
    return ending_after(position, outermost_[static_cast<std::size_t>(Strand::both)]);
}

std::size_t RecordRegions::next_past(std::size_t position, std::size_t index) const {
    while (index < all_.size() && all_[index].span.end <= position)
        index = block_ends_[index / block] <= position ? (index / block + 1) * block : index + 1;
    return std::min(index, all_.size());
}

RecordRegions const* Regions::find_all(RecordIdentity const& record, RecordRegions& joined) const {
    std::vector<RecordRegions const*> found;
    find(record, found);
    if (found.size() < 2)
        return found.empty() ? nullptr : found.front();
    joined = {};
    for (RecordRegions const* const each : found)
        for (Region const& region : each->all())
            joined.add(region.span, region.strand, region.key);
    joined.build_index(Orientation::any);
    return &joined;
}

} // namespace motifgrep
