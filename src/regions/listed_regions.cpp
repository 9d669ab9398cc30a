#include "regions/listed_regions.hpp"

#include "regions/genome_place.hpp"
#include "support/fault.hpp"
#include "support/text.hpp"

#include <fmt/format.h>

#include <unistd.h>

namespace motifgrep {
namespace {

/// `chr1:1,001-2,000`, as genome browsers and samtools write it: from 1, with both ends included.
std::optional<GivenRegion> typed_region(std::string_view text) {
    std::optional<RegionText> const typed = parse_region_text(text);
    if (!typed)
        return std::nullopt;
    if (typed->first == 0)
        throw Fault("a region such as chr1:1-100 counts from 1, not from 0 as BED does");
    if (typed->first > typed->last)
        throw Fault("its start lies after its end");
    return GivenRegion{typed->record, {typed->first - 1, typed->last}};
}

bool looks_like_path(std::string_view text) {
    return is_one_of('/', text) || (is_one_of('.', text) && !is_one_of(':', text));
}

} // namespace

ListedRegions::ListedRegions(std::string source, Orientation orientation) : source_{std::move(source)} {
    auto const take = [&](GivenRegion const& region) {
        if (orientation != Orientation::any && region.strand == Strand::both) {
            std::string const cause = fmt::format("this region has no strand, and `--strand {}` needs one: + "
                                                  "or - in the sixth column of a BED file"_marked,
                                                  orientation == Orientation::sense ? "sense" : "antisense");
            throw region.line == 0 ? Fault(cause) : Fault(region.line, cause);
        }
        add(region);
    };
    bool const is_file = source_ == "-" || ::access(source_.c_str(), F_OK) == 0;
    with_path<QueryError>(source_, [&] {
        if (auto const typed = is_file ? std::nullopt : typed_region(source_))
            take(*typed);
        else if (!is_file && !looks_like_path(source_))
            throw InputError(source_ + ": there is no such file; a region is typed as in chr1:1,001-2,000");
        else
            warnings_ = read_bed_file(source_, take);
    });
    if (records_.empty())
        warnings_.emplace_back("it holds no region, so nothing was searched");
    for (std::string& warning : warnings_)
        warning = fmt::format("{}: {}", shown_path(source_), warning);
    for (auto& [record, regions] : by_record_)
        regions.build_index(orientation);
}

void ListedRegions::add(GivenRegion const& region) {
    auto found = by_record_.find(region.record);
    if (found == by_record_.end()) {
        found = by_record_.emplace(region.record, OfRecord{}).first;
        found->second.number = records_.size();
        records_.emplace_back(found->first);
    }
    found->second.add(region.span, region.strand, names_.size());
    names_.append(region.name) += '\n';
    longest_ = std::max(longest_, region.span.size());
}

ListedRegions::OfRecord const* ListedRegions::named(std::string_view record) const {
    auto const found = by_record_.find(record);
    return found == by_record_.end() ? nullptr : &found->second;
}

void ListedRegions::find(RecordIdentity const& record, std::vector<RecordRegions const*>& found) const {
    found.clear();
    record.for_each_name([&](std::string_view name) {
        if (RecordRegions const* const regions = named(name))
            found.push_back(regions);
    });
}

void ListedRegions::note(RecordIdentity const& record, std::uint64_t ordinal, std::size_t length,
                         RegionNotes& notes) const {
    bool has_regions = false;
    record.for_each_name([&](std::string_view name) {
        OfRecord const* const regions = named(name);
        if (regions == nullptr)
            return;
        has_regions = true;
        notes.met.push_back(static_cast<std::uint32_t>(regions->number));
        if (regions->all().back().span.begin >= length && !notes.too_short)
            notes.too_short = records_[regions->number];
    });
    if (!has_regions && ordinal < most_other_ids)
        notes.other_ids.emplace_back(record.id);
}

RegionLabel ListedRegions::label_of(RecordIdentity const& /*record*/, Region const& region) const {
    std::string_view const rest = std::string_view{names_}.substr(region.key);
    return {rest.substr(0, rest.find('\n'))};
}

} // namespace motifgrep
