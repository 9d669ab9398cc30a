#pragma once

#include "output/html/enrichment_page.hpp"
#include "pipeline/search.hpp"
#include "request/request.hpp"
#include "results/match_tally.hpp"
#include "results/name_tally.hpp"

namespace motifgrep {

/// What the page of `--report` is drawn from: collectors of its own, and some that the table has anyway.
class ReportParts {
public:
    /// Adds its own collectors, which it keeps.
    ReportParts(Request const& request, Query const& query, Collectors& collectors);

    /// For `Enrichment` to fill. Null for other commands.
    [[nodiscard]] report::MotifProfiles* profiles() { return profiles_ ? &*profiles_ : nullptr; }

    void show(NameTally const& names) { names_ = &names; }
    void show(MatchTally const& matches) { matches_ = &matches; }
    void show(Enrichment const& enrichment) { enrichment_ = &enrichment; }

    /// `run` need only tell of the files and the notes.
    [[nodiscard]] std::string draw(report::RunSummary run) const;

private:
    Request const& request_;
    Query const& query_;
    std::optional<report::Overview> overview_;
    std::optional<report::TopIntervals> intervals_;
    std::optional<report::TopGenes> genes_;
    std::optional<report::MotifProfiles> profiles_;
    NameTally const* names_ = nullptr;
    MatchTally const* matches_ = nullptr;
    Enrichment const* enrichment_ = nullptr;
};

} // namespace motifgrep
