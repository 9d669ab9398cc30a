#include "regions/genome_place.hpp"

#include "support/fault.hpp"
#include "support/text.hpp"

#include <fmt/format.h>

namespace motifgrep {
namespace {

std::optional<RegionText> place_in_id(std::string_view id) {
    std::string_view text = id;
    for (std::string_view const strand : {"(+)", "(-)", "(.)", "()", "/rc"})
        if (id.ends_with(strand))
            text.remove_suffix(strand.size());
    if (std::size_t const name_end = text.rfind("::"); name_end != std::string_view::npos)
        text.remove_prefix(name_end + 2);
    return parse_region_text(text);
}

} // namespace

std::optional<RegionText> parse_region_text(std::string_view text) {
    auto const position = [](std::string_view typed) {
        std::string digits{typed};
        std::erase(digits, ',');
        return parse_number<std::size_t>(digits);
    };
    std::size_t const colon = text.rfind(':');
    std::size_t const dash = text.find('-', colon);
    if (colon == 0 || dash == std::string_view::npos)
        return std::nullopt;
    std::optional<std::size_t> const first = position(text.substr(colon + 1, dash - colon - 1));
    std::optional<std::size_t> const last = position(text.substr(dash + 1));
    if (!first || !last)
        return std::nullopt;
    return RegionText{text.substr(0, colon), *first, *last};
}

std::string_view GenomePlace::chromosome_of(std::string_view id) {
    return place_in_id(id).value_or(RegionText{id}).record;
}

GenomePlace GenomePlace::of(std::string_view id, std::size_t length) {
    bool const is_reversed = id.ends_with("(-)") || id.ends_with("/rc");
    std::optional<RegionText> const typed = place_in_id(id);
    if (!typed || typed->first > typed->last)
        throw Fault(fmt::format("record {}: `--genome-coordinates` needs ids such as chr1:100-200, as "
                                "bedtools getfasta and samtools faidx write them"_marked,
                                quote(id)));
    std::size_t const from_zero = typed->last - typed->first;
    if (length != from_zero && (length != from_zero + 1 || typed->first == 0))
        throw Fault(fmt::format("record {} has {}, which does not fit its id, so its place in the genome is "
                                "unknown; was it cut short, or spliced?",
                                quote(id), counted(length, "letter")));
    return {typed->record, {typed->last - length, typed->last}, is_reversed};
}

} // namespace motifgrep
