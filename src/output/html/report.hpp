#pragma once

#include "pipeline/search.hpp"
#include "results/name_tally.hpp"

// The folder `html` is the page of `--report`. `gather/` counts during the search, in bounded memory, and
// `draw/` turns the counts into a page afterwards.
namespace motifgrep {

/// What the page tells besides hits.
struct RunSummary {
    std::string_view command_line;
    Query const& query;
    std::span<std::string const> paths;
    std::span<FileOutcome const> files; ///< Those that were read whole.
    std::span<NameCount const> names;   ///< The commonest first.
    std::span<std::string const> notes;
};

class Report : public Collector {
public:
    /// One page that needs no other file and no script.
    [[nodiscard]] virtual std::string page(RunSummary const& run) const = 0;
};

std::unique_ptr<Report> make_report(Query const& query);

} // namespace motifgrep
