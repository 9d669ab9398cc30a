#include "regions/regions.hpp"

#include "regions/typed_place.hpp"
#include "support/fault.hpp"

#include <fmt/format.h>
#include <unistd.h>

#include <algorithm>

namespace motifgrep {
namespace {

/// `chr1:1,001-2,000`, as genome browsers and samtools write it: from 1, with both ends included.
std::optional<GivenRegion> typed_region(std::string_view text) {
    std::optional<TypedPlace> const typed = typed_place(text);
    if (!typed)
        return std::nullopt;
    if (typed->first == 0)
        throw Fault("a typed region counts from 1, not from 0 as BED does");
    if (typed->first > typed->last)
        throw Fault("its start lies after its end");
    return GivenRegion{typed->record, {typed->first - 1, typed->last}};
}

std::span<Range const> ending_after(std::size_t position, std::vector<Range> const& outermost) {
    return {std::partition_point(outermost.begin(), outermost.end(),
                                 [&](Range range) { return range.end <= position; }),
            outermost.end()};
}

} // namespace

void RecordRegions::settle(Orientation orientation) {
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

bool RecordRegions::hold(Range span, Strand strand) const {
    std::span<Range const> const later = ending_after(
        back_from(span.end, 1),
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

Regions::Regions(std::string const& source, Orientation orientation) {
    auto const take = [&](GivenRegion const& region) {
        if (orientation != Orientation::any && region.strand == Strand::both) {
            std::string const cause = fmt::format("this region has no strand, and --strand {} needs one: + "
                                                  "or - in the sixth column of a BED file",
                                                  orientation == Orientation::sense ? "sense" : "antisense");
            throw region.line == 0 ? Fault(cause) : Fault(region.line, cause);
        }
        add(region);
    };
    with_path<QueryError>(source, [&] {
        if (auto const typed = ::access(source.c_str(), F_OK) == 0 ? std::nullopt : typed_region(source))
            take(*typed);
        else
            warnings_ = read_bed_file(source, take);
    });
    if (records_.empty())
        warnings_.emplace_back("it holds no region, so nothing was searched");
    for (std::string& warning : warnings_)
        warning = fmt::format("{}: {}", shown_path(source), warning);
    for (auto& [record, regions] : by_record_)
        regions.settle(orientation);
}

void Regions::add(GivenRegion const& region) {
    auto found = by_record_.find(region.record);
    if (found == by_record_.end()) {
        found = by_record_.emplace(region.record, RecordRegions{}).first;
        found->second.number = records_.size();
        found->second.record = records_.emplace_back(found->first);
    }
    constexpr std::size_t name_bits = (std::size_t{1} << 56U) - 1;
    found->second.add({region.span, names_.size() & name_bits, region.strand});
    names_.append(region.name) += '\n';
    longest_ = std::max(longest_, region.span.size());
}

RecordRegions const* Regions::find(std::string_view record) const {
    auto const found = by_record_.find(record);
    return found == by_record_.end() ? nullptr : &found->second;
}

void Regions::find(Batch const& batch, std::size_t piece, std::vector<RecordRegions const*>& found) const {
    found.clear();
    batch.for_each_name(piece, [&](std::string_view name) {
        if (RecordRegions const* const regions = find(name))
            found.push_back(regions);
    });
}

} // namespace motifgrep
