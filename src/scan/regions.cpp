#include "scan/regions.hpp"

#include "input/text_file.hpp"
#include "support/text.hpp"

#include <fmt/format.h>

namespace motifgrep {

bool Regions::OfRecord::contains(Range span) const {
    std::span<Range const> const later = from(back_from(span.end, 1));
    return !later.empty() && later.front().begin <= span.begin;
}

std::span<Range const> Regions::OfRecord::from(std::size_t position) const {
    return {std::partition_point(ranges.begin(), ranges.end(),
                                 [&](Range range) { return range.end <= position; }),
            ranges.end()};
}

Regions::Regions(std::string const& path) : path_{path} {
    with_path<QueryError>(path, [&] {
        TextFile file{path};
        while (std::optional<std::string_view> const line = file.next_line())
            add(trim(*line), file.line_number());
    });
    for (auto& [id, record] : records_) {
        record.id = id;
        std::sort(record.ranges.begin(), record.ranges.end(), [](Range one, Range other) {
            return std::pair{one.begin, other.end} < std::pair{other.begin, one.end};
        });
        auto const lies_inside = [](Range kept, Range next) { return next.end <= kept.end; };
        std::vector<Range> outer;
        for (Range const range : record.ranges)
            if (outer.empty() || !lies_inside(outer.back(), range))
                outer.push_back(range);
        record.ranges = std::move(outer);
    }
}

void Regions::add(std::string_view line, std::uint64_t number) {
    std::vector<std::string_view> const cells = split(line, is_one_of('\t', line) ? "\t" : " ");
    if (cells.empty() || line.starts_with('#'))
        return;
    auto const position = [&](std::size_t column) {
        return column < cells.size() ? parse_number<std::size_t>(trim(cells[column])) : std::nullopt;
    };
    if (!position(1) || !position(2)) {
        bool const is_header = records_.empty() && cells.size() >= 3 && contains(to_upper(cells[1]), "START");
        if (is_header || first_word(line) == "track" || first_word(line) == "browser")
            return;
        throw Fault(number,
                    position(3) && position(4)
                        ? "this looks like GFF, not BED; convert it with 'gff2bed'"
                        : fmt::format("{} is not a BED line: an id, a start and an end, separated by tabs",
                                      quote(line)));
    }
    if (*position(1) > *position(2))
        throw Fault(number, fmt::format("the start, {}, lies after the end, {}", cells[1], cells[2]));
    auto record = records_.find(trim(cells[0]));
    if (record == records_.end())
        record = records_.emplace(trim(cells[0]), OfRecord{.number = records_.size()}).first;
    record->second.ranges.push_back({*position(1), *position(2)});
}

Regions::OfRecord const* Regions::find(std::string_view id) const {
    auto const found = records_.find(id);
    return found == records_.end() ? nullptr : &found->second;
}

std::optional<std::string> Regions::warning(std::vector<bool> const& is_seen) const {
    if (records_.empty())
        return fmt::format("{}: it holds no region, so nothing was searched", shown_path(path_));
    auto const first =
        static_cast<std::size_t>(std::find(is_seen.begin(), is_seen.end(), false) - is_seen.begin());
    for (auto const& [id, record] : records_)
        if (record.number == first)
            return fmt::format("{}: no record has {} of its {} ids; the first is {}", shown_path(path_),
                               std::count(is_seen.begin(), is_seen.end(), false), records_.size(), quote(id));
    return std::nullopt;
}

} // namespace motifgrep
