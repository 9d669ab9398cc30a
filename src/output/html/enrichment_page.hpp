#pragma once

#include "output/html/page.hpp"
#include "results/enrich/enrichment.hpp"
#include "results/report/motif_profiles.hpp"

namespace motifgrep::report {

/// The page of `enrich`, which leads with the enriched motifs.
std::string draw_enrichment_page(Query const& query, Enrichment const& enrichment,
                                 MotifProfiles const& profiles, RunSummary const& run);

} // namespace motifgrep::report
