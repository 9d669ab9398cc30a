#include "output/html/page.hpp"

#include "output/html/markup.hpp"
#include "output/table.hpp"

#include <fmt/format.h>

namespace motifgrep::report {
namespace {

std::string probability_text(double logarithm) {
    return digits_of(logarithm, std::get<Column::Decimal>(column::q_value.cell));
}

std::string share_line(std::string_view noun, std::uint64_t with_hit, std::uint64_t all,
                       std::string_view color) {
    return fmt::format("<div class=key><span><b>{:.1f}%</b> of {} ({} of {})</span></div>"
                       "<div class=meter><i class={} style='width:{:.1f}%'></i></div>\n",
                       percent(with_hit, all), noun, number(with_hit), number(all), color,
                       percent(with_hit, all));
}

std::string motif_card(Query const& query, Row const& row, MotifProfiles::Profile const* profile) {
    std::string logo;
    std::string places;
    if (LogoCounts::Logo const* const sharpest = profile != nullptr ? profile->letters.sharpest() : nullptr)
        logo = figure("Letters of its hits", "", sequence_logo(*sharpest));
    if (profile != nullptr && profile->places.total() != 0) {
        Histogram parts = profile->places;
        parts.cover(MotifProfiles::parts);
        places =
            column_chart("Where in the sequences", parts, {.first = 1, .ticks = {"start", "middle", "end"}});
    }
    return fmt::format("<article><h3>{} <small>{:.1f} times as common, q = {}</small></h3>\n"
                       "<div class=row><div>{}</div><div>{}</div><div>{}</div></div></article>\n",
                       pattern_title(query, row.pattern), row.fold, probability_text(row.log_q_value), logo,
                       figure("With a hit", "",
                              share_line("sequences", row.records, row.sequences, "teal") +
                                  share_line("controls", row.control_records, row.control_sequences, "gray")),
                       places);
}

std::string enriched_section(Query const& query, Enrichment const& enrichment,
                             MotifProfiles const& profiles) {
    constexpr std::size_t most_cards = 12;
    std::size_t const shown = std::min(most_cards, enrichment.enriched());
    std::string cards = shown == 0 ? "<p>None has a q-value of 0.05 or less.</p>" : "";
    for (Row const& row : enrichment.leading().first(shown))
        cards += motif_card(query, row, profiles.find(row.pattern));
    std::string remark = shown == 0 ? "" : "Related motifs rise together, as they hit the same sites.";
    if (shown < enrichment.enriched())
        remark = fmt::format("The top {} of {}. {}", shown, number(enrichment.enriched()), remark);
    if (profiles.has_failed_file())
        remark += " The plots include what was read of the files that failed.";
    return section("Enriched motifs", cards, remark);
}

std::string tests_section(Query const& query, Enrichment const& enrichment) {
    std::string rows;
    for (Row const& row : enrichment.leading())
        rows += fmt::format("<tr><td>{}<td>{}<td>{}<td>{:.3f}<td>{}<td>{}<td>{}<td>{}\n",
                            pattern_title(query, row.pattern), number(row.records),
                            number(row.control_records), row.fold, probability_text(row.log_p_value),
                            probability_text(row.log_q_value), number(row.hits), number(row.control_hits));
    return section(
        "All tests",
        table("long",
              "<th>Pattern<th>Sequences with a hit<th>Controls with a hit<th>Fold<th>p-value<th>q-value"
              "<th>Hits<th>Hits in controls",
              rows),
        part_remark("top", enrichment.leading().size(), query.size(), "pattern"));
}

} // namespace

std::string draw_enrichment_page(Query const& query, Enrichment const& enrichment,
                                 MotifProfiles const& profiles, RunSummary const& run) {
    Row const& first = enrichment.leading().front();
    return page_with(run, fmt::format("<div class=tiles>{}{}{}{}</div>\n",
                                      tile(enrichment.enriched(), "enriched motif", ", with q at most 0.05"),
                                      tile(query.size(), "pattern"), tile(first.sequences, "sequence"),
                                      tile(first.control_sequences, "control")) +
                              notes_section(run) + enriched_section(query, enrichment, profiles) +
                              tests_section(query, enrichment));
}

} // namespace motifgrep::report
