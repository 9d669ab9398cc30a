#include "cli/commands/commands.hpp"
#include "cli/options/column_settings.hpp"
#include "output/tally_rows.hpp"

namespace motifgrep::cli {

int names(Arguments const& arguments, Console& console) {
    std::unique_ptr<Query> const query = header_query_from(arguments, console);
    if (query->size() == 0)
        arguments.forbid("match ignore-case regex syntax", "needs -p or -f");
    else if (arguments.choice("field", HeaderField::name) != HeaderField::name)
        arguments.forbid("field", "chooses what is tallied, and does not go with -p or -f");
    CountBy const by = count_by_from(arguments, CountBy::pattern);
    AddedColumns const added = added_columns_from(
        arguments,
        {.label = query->size() != 0 ? "" : "is what a file of patterns says of each, so it needs -f",
         .description = "is of one record, and names has no row for each; use filter --in header",
         .cigar = "is of a hit in a sequence, and names searches headers"});
    Run run{arguments, console};
    if (query->size() != 0) {
        std::unique_ptr<CountRows> const rows =
            make_count_rows(*query, run.rows(),
                            {.by = by, .added = added, .pattern_title = "name", .hits_title = "occurrences"});
        run.search(*query, *rows);
        rows->finish();
        return run.finish(*query);
    }

    std::unique_ptr<TallyRows> const tally =
        make_tally_rows(arguments.choice("field", HeaderField::name), run.rows(), by);
    run.search(*query, *tally);
    std::vector<NameCount> const ranking = tally->ranking();
    tally->finish(ranking);
    for (std::string const& warning : tally->warnings())
        console.warn(warning);
    return run.finish(*query, ranking);
}

} // namespace motifgrep::cli
