#include "regions/regions.hpp"

#include "regions/bed_file.hpp"
#include "support/fault.hpp"

#include <fmt/format.h>
#include <unistd.h>

#include <algorithm>

namespace motifgrep {
namespace {

/// `chr1:1,001-2,000`, as genome browsers and samtools write it: from 1, with both ends included.
std::optional<std::pair<std::string_view, Range>> typed_region(std::string_view text) {
    auto const position = [](std::string_view typed) {
        std::string digits{typed};
        std::erase(digits, ',');
        return parse_number<std::size_t>(digits);
    };
    std::size_t const colon = text.rfind(':');
    std::size_t const dash = text.find('-', colon);
    if (colon == 0 || dash == std::string_view::npos)
        return std::nullopt;
    std::optional<std::size_t> const start = position(text.substr(colon + 1, dash - colon - 1));
    std::optional<std::size_t> const end = position(text.substr(dash + 1));
    if (!start || !end)
        return std::nullopt;
    if (*start == 0)
        throw Fault("a typed region counts from 1, not from 0 as BED does");
    if (*start > *end)
        throw Fault("its start lies after its end");
    return std::pair{text.substr(0, colon), Range{*start - 1, *end}};
}

void keep_outermost(std::vector<Range>& ranges) {
    std::sort(ranges.begin(), ranges.end(), [](Range one, Range other) {
        return std::pair{one.begin, other.end} < std::pair{other.begin, one.end};
    });
    std::vector<Range> outer;
    for (Range const range : ranges)
        if (outer.empty() || range.end > outer.back().end)
            outer.push_back(range);
    ranges = std::move(outer);
}

} // namespace

bool Regions::Named::contains(Range span) const {
    std::span<Range const> const later = from(back_from(span.end, 1));
    return !later.empty() && later.front().begin <= span.begin;
}

std::span<Range const> Regions::Named::from(std::size_t position) const {
    return {std::partition_point(ranges.begin(), ranges.end(),
                                 [&](Range range) { return range.end <= position; }),
            ranges.end()};
}

Regions::Regions(std::string const& source) {
    with_path<QueryError>(source, [&] {
        if (auto const typed = ::access(source.c_str(), F_OK) == 0 ? std::nullopt : typed_region(source))
            add(typed->first, typed->second);
        else
            warnings_ = read_bed_file(source, std::bind_front(&Regions::add, this));
    });
    if (names_.empty())
        warnings_.emplace_back("it holds no region, so nothing was searched");
    for (std::string& warning : warnings_)
        warning = fmt::format("{}: {}", shown_path(source), warning);
    for (auto& [name, named] : by_name_)
        keep_outermost(named.ranges);
}

void Regions::add(std::string_view name, Range range) {
    auto found = by_name_.find(name);
    if (found == by_name_.end()) {
        found = by_name_.emplace(name, Named{.number = names_.size()}).first;
        found->second.name = names_.emplace_back(found->first);
    }
    found->second.ranges.push_back(range);
    longest_ = std::max(longest_, range.size());
}

Regions::Named const* Regions::find(std::string_view name) const {
    auto const found = by_name_.find(name);
    return found == by_name_.end() ? nullptr : &found->second;
}

void Regions::find(Batch const& batch, std::size_t piece, std::vector<Named const*>& found) const {
    found.clear();
    batch.for_each_name(piece, [&](std::string_view name) {
        if (Named const* const named = find(name))
            found.push_back(named);
    });
}

} // namespace motifgrep
