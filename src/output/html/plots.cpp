#include "output/html/sections.hpp"

#include "output/html/markup.hpp"
#include "support/fault.hpp"

#include <fmt/format.h>

namespace motifgrep::report {
namespace {

constexpr std::array<std::string_view, 7> colors{"teal", "blue", "amber", "red", "violet", "green", "gray"};

std::string patterns_figure(Content const& content) {
    constexpr std::size_t longest_title = 30;
    std::vector<Share> shares;
    std::uint64_t rest = content.sum.hits;
    for (std::size_t rank = 0; rank < std::min(colors.size() - 1, content.leading.size()); ++rank) {
        std::size_t const pattern = content.leading[rank];
        shares.push_back({pattern_title(content.query, pattern, longest_title),
                          content.overview.totals()[pattern].hits, colors[rank]});
        rest -= shares.back().count;
    }
    constexpr double most_for_others = 95; // Beyond it the bar shows nothing.
    if (percent(rest, content.sum.hits) > most_for_others)
        return {};
    if (rest != 0)
        shares.push_back({"all others", rest, colors.back()});
    return figure("Pattern", "", share_bar(shares));
}

std::string strand_figure(Content const& content, Profile const& profile) {
    std::span const files = content.run.files;
    if (std::none_of(files.begin(), files.end(),
                     [](FileOutcome const& file) { return file.alphabet == Alphabet::dna; }))
        return {};
    auto const hits_on = [&](Strand strand) { return profile.strands[static_cast<std::size_t>(strand)]; };
    std::vector<Share> shares{{"plus", hits_on(Strand::plus), "teal"},
                              {"minus", hits_on(Strand::minus), "violet"}};
    if (hits_on(Strand::both) != 0)
        shares.push_back({"both", hits_on(Strand::both), "blue"});
    return figure("Strand", "", share_bar(shares));
}

std::string errors_figure(Content const& content, Profile const& profile) {
    Options const& options = content.query.options();
    if (options.edits.value_or(options.mismatches) == 0)
        return {};
    std::string_view const caption = options.edits ? "Edits" : "Mismatches";
    if (content.pooled.errors.length() > colors.size())
        return column_chart(caption, profile.errors);
    std::vector<Share> shares;
    for (std::uint64_t const hits : profile.errors.bins())
        shares.push_back({number(shares.size()), hits, colors[shares.size()]});
    return figure(caption, "", share_bar(shares));
}

std::string lengths_figure(Content const& content, Profile const& profile) {
    bool const are_products = content.query.kind() == HitKind::amplicon;
    std::uint64_t const longest = profile.lengths.length() - 1;
    if (profile.hits() == 0 || (!are_products && profile.shortest == longest))
        return {};
    return column_chart(fmt::format("{} <em>{}{}</em>", are_products ? "Product length" : "Length",
                                    number(profile.shortest),
                                    profile.shortest == longest ? "" : " to " + number(longest)),
                        profile.lengths, {.skips_empty_start = true});
}

std::string logo_figure(Content const& content, Profile const& profile, std::uint64_t hits) {
    LogoCounts::Logo const* const logo = profile.letters.sharpest();
    if (logo == nullptr)
        return {};
    std::string remark;
    if (logo->hits != hits)
        remark = fmt::format("from {} of the hits, {} long", number(logo->hits),
                             counted(logo->length, content.query.options().translate ? "codon" : "letter"));
    return figure(logo->length > logo->columns.size() ? fmt::format("First {} letters", logo->columns.size())
                                                      : "Letters",
                  remark, sequence_logo(*logo));
}

Histogram covering(Histogram histogram, std::uint64_t length) {
    histogram.cover(length);
    return histogram;
}

/// The density of hits along the records, laid end to end. Reads are left out.
std::string density_figure(Content const& content, Profile const& profile) {
    Overview::Records const& records = content.overview.records();
    if (profile.along.length() == 0)
        return {};
    Axis axis{.first = 1};
    constexpr double narrowest_named = 1;
    for (Overview::Track const& track : records.tracks)
        if (records.tracks.size() > 1 &&
            percent(track.starts.length(), records.end_to_end) >= narrowest_named)
            axis.spans.emplace_back(Range{track.offset, track.offset + track.starts.length()},
                                    text(track.record));
    return column_chart(records.tracks.size() == 1 ? "Along " + text(records.tracks[0].record)
                                                   : "Along the " + content.unit() + "s, end to end",
                        covering(profile.along, records.end_to_end), axis);
}

/// The distances of hits from the ends of their records. Drawn for reads, or for many records, such as
/// proteins.
std::string ends_figures(Content const& content, Profile const& profile) {
    constexpr std::uint64_t many = 100;
    Overview::Records const& records = content.overview.records();
    if (profile.hits() == 0 || (records.longest_read == 0 && content.units_of(content.sum) < many))
        return {};
    std::uint64_t const window = std::min<std::uint64_t>(end_window, records.longest);
    return side_by_side(column_chart(fmt::format("Distance from the start <em>{} within {}</em>",
                                                 counted(profile.from_start.total(), "hit"), window),
                                     covering(profile.from_start, window)) +
                        column_chart(fmt::format("Distance from the end <em>{} within {}</em>",
                                                 counted(profile.from_end.total(), "hit"), window),
                                     covering(profile.from_end, window), {.is_reversed = true}));
}

/// How evenly a large set, such as a library of guides, is covered.
std::string evenness_figure(Content const& content) {
    constexpr std::size_t many = 50;
    if (content.query.size() < many || content.sum.hits == 0)
        return {};
    Histogram patterns;
    for (std::size_t pattern = 0; pattern < content.query.size(); ++pattern)
        patterns.add(content.overview.totals()[pattern].hits);
    return column_chart("Patterns by their number of hits", patterns);
}

std::string pattern_card(Content const& content, std::size_t pattern) {
    Count const count = content.overview.totals()[pattern];
    Profile const none;
    Profile const* const found = content.overview.profiles().find(pattern);
    Profile const& profile = found != nullptr ? *found : none;
    std::string remark = counted(count.hits, "hit") + " in " + counted(count.records, content.unit());
    if (found == nullptr)
        remark += "; no plots were kept, as too many patterns are about as common";
    else if (profile.hits() != count.hits)
        remark +=
            fmt::format("; the plots cover the last {}, since it joined the lead", number(profile.hits()));
    return fmt::format(
        "<article><h3>{} <small>{}</small></h3>\n<div class=card><div>{}</div><div>{}</div></div>"
        "</article>\n",
        pattern_title(content.query, pattern), remark,
        logo_figure(content, profile, count.hits) + lengths_figure(content, profile),
        density_figure(content, profile) + ends_figures(content, profile) +
            side_by_side(strand_figure(content, profile) + errors_figure(content, profile)));
}

} // namespace

std::string assignment_section(Content const& content) {
    if (!content.query.options().best)
        return {};
    std::uint64_t const assigned = content.overview.records().with_hits;
    return section(
        "Assignment of " + content.unit() + "s",
        share_bar({{"assigned", assigned, "teal"},
                   {"ambiguous", content.sum.ties, "amber"},
                   {"unassigned", content.units_of(content.sum) - assigned - content.sum.ties, "gray"}}),
        "A " + content.unit() + " is ambiguous if different patterns tie for its best hit.");
}

std::string all_hits_section(Content const& content) {
    Profile const& pooled = content.pooled;
    std::string figures;
    // The card of a single pattern shows these already.
    if (content.patterns_with_hits > 1)
        figures = patterns_figure(content) +
                  side_by_side(strand_figure(content, pooled) + errors_figure(content, pooled)) +
                  (content.query.kind() == HitKind::amplicon ? lengths_figure(content, pooled) : "") +
                  ends_figures(content, pooled);
    std::uint64_t const longest_read = content.overview.records().longest_read;
    if (longest_read > end_window && pooled.in_read.length() != 0)
        figures += column_chart("Position in the read", covering(pooled.in_read, longest_read), {.first = 1});
    return section("All hits", figures + evenness_figure(content));
}

std::string leading_patterns_section(Content const& content) {
    constexpr std::size_t most_cards = 8;
    if (!content.query.shape().keeps_letters)
        return {};
    std::string cards;
    for (std::size_t rank = 0; rank < std::min(most_cards, content.leading.size()); ++rank)
        cards += pattern_card(content, content.leading[rank]);
    return section(
        "Leading patterns", cards,
        content.patterns_with_hits > most_cards
            ? fmt::format("The top {} of {} with hits.", most_cards, number(content.patterns_with_hits))
            : "");
}

std::string longest_records_section(Content const& content) {
    constexpr std::size_t most_tracks = 6;
    std::span tracks = content.overview.records().tracks;
    tracks = tracks.first(std::min(most_tracks, tracks.size()));

    if (tracks.size() == 1 && content.leading.size() == 1)
        return {};
    std::string figures;
    for (Overview::Track const& track : tracks)
        if (track.starts.total() != 0)
            figures += column_chart(fmt::format("<b>{}</b> in {} <em>{}</em>", text(track.record),
                                                text(content.run.inputs[track.file].shown()),
                                                counted(track.starts.total(), "hit")),
                                    track.starts, {.first = 1});
    return section("All hits along the longest " + content.unit() + "s", figures);
}

} // namespace motifgrep::report
