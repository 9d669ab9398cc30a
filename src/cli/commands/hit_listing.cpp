#include "cli/commands/hit_listing.hpp"

#include "cli/options/column_settings.hpp"
#include "output/hit_rows.hpp"
#include "scan/sequence_query.hpp"

namespace motifgrep::cli {

HitListing::HitListing(Arguments const& arguments, std::string_view no_cigar)
    : arguments_{arguments},
      limit_{arguments.number<std::uint64_t>("max-hits", 0, std::numeric_limits<std::uint64_t>::max(),
                                             "a whole number")},
      added_{added_columns_from(arguments, {.cigar = no_cigar})} {
    if (limit_)
        arguments.forbid("report totals", "needs the whole search, which --max-hits would cut short");
}

Options HitListing::options() const {
    Options options = options_from(arguments_);
    options.with_cigar = added_.has(AddedColumn::cigar);
    options.flank = arguments_.number("flank", 0U, flank_limit, "a number from 0 to 100,000");
    return options;
}

bool HitListing::write(Run& run, Query const& query) const {
    HitRows rows{query, run.rows(), added_, limit_};
    std::unique_ptr<CountRows> totals;
    if (arguments_.has("totals"))
        totals = make_count_rows(query, run.totals(), {.by = CountBy::file});
    if (limit_ != 0U)
        run.search(query, rows, Records::in_pieces, totals.get());
    return !limit_;
}

} // namespace motifgrep::cli
