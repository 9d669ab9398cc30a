#include "cli/commands/hit_listing.hpp"

#include "cli/options/column_settings.hpp"
#include "cli/terminal.hpp"
#include "output/hit_rows.hpp"
#include "results/callback_collector.hpp"
#include "scan/sequence_query.hpp"

namespace motifgrep::cli {

HitListing::HitListing(Arguments const& arguments, std::string_view no_cigar)
    : arguments_{arguments},
      limit_{arguments.number<std::uint64_t>("max-hits", 0, std::numeric_limits<std::uint64_t>::max(),
                                             "a whole number")},
      added_{added_columns_from(arguments, {.cigar = no_cigar})},
      can_align_{no_cigar.empty() && !arguments.has("matrix") &&
                 options_from(arguments).syntax == Syntax::motif} {
    if (limit_)
        arguments.forbid("report totals", "needs the whole search, which --max-hits would cut short");
}

Options HitListing::options() const {
    Options options = options_from(arguments_);
    options.with_cigar = added_.has(AddedColumn::cigar);
    options.flank = arguments_.number("flank", 0U, flank_limit, "a number from 0 to 100,000");
    if (arguments_.value("format") == "view") {
        options.flank = options.flank.value_or(HitView::most_context);
        options.with_cigar = options.with_cigar || (can_align_ && errors_allowed(options) != 0);
    }
    return options;
}

void HitListing::write(Run& run, Query const& query) const {
    std::unique_ptr<CountRows> totals;
    if (arguments_.has("totals"))
        totals = make_count_rows(query, run.totals(), {.by = CountBy::file});
    auto const search = [&](Collector&& collector) {
        if (limit_ != 0U)
            run.search(query, collector, totals.get());
    };
    if (arguments_.value("format") != "view") {
        search(HitRows{query, run.rows(), added_, limit_});
        return;
    }
    HitView view{query, run.rows(), added_, view_style_for(arguments_, run.inputs().paths)};
    std::uint64_t count = 0;
    search(CallbackCollector{query, [&](FullHit const& hit) {
                                 view.add(hit);
                                 if (++count == limit_)
                                     throw StopReading{};
                             }});
    view.finish(count != limit_);
}

} // namespace motifgrep::cli
