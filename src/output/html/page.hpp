#pragma once

#include "results/enrich/enrichment.hpp"
#include "results/report/motif_profiles.hpp"
#include "results/report/overview.hpp"
#include "results/report/top_genes.hpp"
#include "results/report/top_intervals.hpp"
#include "results/string_tally.hpp"

// The folder `html` draws the page of `--report`, from what `results/report` has counted during the search.
namespace motifgrep::report {

/// What the page shows besides the counts of `Overview`.
struct RunSummary {
    std::string_view command_line;
    std::span<Input const> inputs;
    std::span<FileOutcome const> files;               ///< Those that were read whole.
    std::span<StringTally::Entry const* const> names; ///< The commonest first.
    std::span<std::string const> notes;
    bool is_by_region = false;
    std::span<TopIntervals::Entry const> intervals;
    std::span<StringTally::Entry const* const> matches;
    TopGenes::Summary genes;
};

/// Wraps sections into a whole page, which needs no other file and no script.
std::string page_with(RunSummary const& run, std::string_view sections);

std::string notes_section(RunSummary const& run);

/// The page of every command but `enrich`.
std::string draw_page(Query const& query, Overview const& overview, RunSummary const& run);

/// The page of `enrich`, which leads with the enriched motifs.
std::string draw_enrichment_page(Query const& query, Enrichment const& enrichment,
                                 MotifProfiles const& profiles, RunSummary const& run);

} // namespace motifgrep::report
