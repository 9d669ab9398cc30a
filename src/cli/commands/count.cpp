#include "cli/commands/commands.hpp"
#include "output/count_rows.hpp"

namespace motifgrep::cli {

int count(Arguments const& arguments, Console& console) {
    std::unique_ptr<Query> const query = sequence_query_from(arguments, console);
    Run run{arguments, console};
    if (arguments.value("by") == "pattern") {
        RecordCounter counter{query->size(), {}};
        run.search(*query, counter);
        write_totals(*query, counter.totals(), run.rows(), {"pattern", "hits", "records"});
    } else if (arguments.value("by") == "file") {
        RowsByFile rows{*query, run.rows()};
        run.search(*query, rows);
    } else {
        RowsByRecord rows{*query, run.rows(), arguments.has("zeros")};
        run.search(*query, rows);
    }
    return run.finish(*query);
}

} // namespace motifgrep::cli
