#include "request/report_parts.hpp"

#include "request/options/option_table.hpp"
#include "scan/query.hpp"

namespace motifgrep {

ReportParts::ReportParts(Request const& request, Query const& query, Collectors& collectors)
    : request_{request}, query_{query} {
    if (request.command == Command::enrich) {
        profiles_.emplace(query);
        return;
    }
    // Windows are too short to plot along, so the page keeps to the records.
    (request.window != 0 ? collectors.for_raw_hits : collectors.for_final_hits)
        .push_back(&overview_.emplace(query));
    if (collectors.interval_spec.has_intervals())
        collectors.for_final_hits.push_back(&intervals_.emplace());
    if (query.options().with_gene)
        collectors.for_final_hits.push_back(&genes_.emplace(query));
}

std::string ReportParts::draw(report::RunSummary run) const {
    std::vector<std::string> notes(run.notes.size());
    std::transform(run.notes.begin(), run.notes.end(), notes.begin(), spell_as_flags);
    run.notes = notes;
    run.command_line = request_.command_line;
    run.is_by_region = request_.by == Grouping::region;
    if (enrichment_ != nullptr)
        return report::draw_enrichment_page(query_, *enrichment_, profiles_.value(), run);
    if (names_ != nullptr)
        run.names = names_->tally().ranking();
    if (intervals_)
        run.intervals = intervals_->entries();
    if (genes_)
        run.genes = genes_->summary();
    if (matches_ != nullptr)
        run.matches = matches_->tally().ranking();
    return report::draw_page(query_, overview_.value(), run);
}

} // namespace motifgrep
