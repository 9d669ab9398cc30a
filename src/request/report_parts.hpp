#pragma once

#include "output/html/page.hpp"
#include "pipeline/search.hpp"
#include "request/request.hpp"
#include "results/match_tally.hpp"
#include "results/name_tally.hpp"

namespace motifgrep {

/// Holds what the page of `--report` is drawn from: collectors that exist only for the page, and pointers to
/// those that also make the table.
class ReportParts {
public:
    /// Makes the page's own collectors, and adds them to `collectors`. It keeps owning them.
    ReportParts(Request const& request, Query const& query, Collectors& collectors);

    /// The collector that `Enrichment` is to pass its hits to. Null for other commands.
    [[nodiscard]] report::MotifProfiles* profiles() { return profiles_ ? &*profiles_ : nullptr; }

    /// These put the table's collector on the page too.
    void show(NameTally const& names) { names_ = &names; }
    void show(MatchTally const& matches) { matches_ = &matches; }
    void show(Enrichment const& enrichment) { enrichment_ = &enrichment; }

    /// Returns the page's HTML. The caller fills in only the inputs, files and notes of `run`.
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
