#include "cli/commands/commands.hpp"
#include "cli/options/column_settings.hpp"

namespace motifgrep::cli {

int count(Arguments const& arguments, Console& console) {
    CountBy const by = count_by_from(arguments, CountBy::record);
    AddedColumns const added = added_columns_from(
        arguments, {.description = by == CountBy::record ? "" : "is of one record, so it needs --by record",
                    .cigar = "is of one hit, and count has no row for each; use locate"});
    std::unique_ptr<Query> const query = sequence_query_from(arguments, options_from(arguments), console);
    Run run{arguments, console};
    std::unique_ptr<CountRows> const rows =
        make_count_rows(*query, run.rows(), {by, added, arguments.has("zeros")});
    run.search(*query, *rows);
    rows->finish();
    return run.finish(*query);
}

} // namespace motifgrep::cli
