#include "cli/commands/commands.hpp"
#include "output/count_rows.hpp"

#include <fmt/core.h>

namespace motifgrep::cli {

int names(Arguments const& arguments, Console& console) {
    std::unique_ptr<Query> const query = header_query_from(arguments, console);
    if (query->size() == 0)
        arguments.forbid("match ignore-case regex syntax", "needs -p or -f");
    else if (arguments.choice("field", Field::name) != Field::name)
        arguments.forbid("field", "chooses what is tallied, and does not go with -p or -f");
    Run run{arguments, console};
    if (query->size() != 0) {
        RecordCounter counter{query->size(), {}};
        run.search(*query, counter);
        write_totals(*query, counter.totals(), run.rows(), {"name", "occurrences", "records"});
        return run.finish(*query);
    }

    NameTally tally{arguments.choice("field", Field::name)};
    run.search(*query, tally);
    std::vector<NameCount> const ranking = tally.ranking();
    write_tally(ranking, run.rows());
    if (std::uint64_t const nameless = tally.nameless(); nameless != 0)
        console.warn(fmt::format("{} header{} with no {} {} not tallied", nameless, nameless == 1 ? "" : "s",
                                 arguments.value("field").value_or("name"), nameless == 1 ? "was" : "were"));
    return run.finish(*query, ranking);
}

} // namespace motifgrep::cli
