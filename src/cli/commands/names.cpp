#include "cli/commands/commands.hpp"

#include <fmt/core.h>

namespace motifgrep::cli {

int names(Arguments const& arguments, Console& console) {
    std::unique_ptr<Query> const query = header_query_from(arguments, console);
    if (query->size() == 0)
        arguments.forbid("match ignore-case regex syntax", "needs -p or -f");
    else if (arguments.choice("field", Field::name) != Field::name)
        arguments.forbid("field", "chooses what is tallied, and does not go with -p or -f");
    Run run{arguments, console};
    if (query->size() != 0)
        return write_totals(run, *query, {"name", "occurrences", "records"});

    NameTally tally{arguments.choice("field", Field::name)};
    run.search(*query, tally);
    std::vector<NameCount> const ranking = tally.ranking();
    Table const table{run.format(), {"name", "count"}};
    run.write_header(table.header());
    Bytes rows;
    for (auto const& [name, count] : ranking) {
        table.row(rows).text(name).number(count).end();
        run.write_if_full(rows);
    }
    run.write(view(rows));
    if (std::uint64_t const nameless = tally.nameless(); nameless != 0)
        console.warn(fmt::format("{} header{} with no {} {} not tallied", nameless, nameless == 1 ? "" : "s",
                                 arguments.value("field").value_or("name"), nameless == 1 ? "was" : "were"));
    return run.finish(*query, ranking);
}

} // namespace motifgrep::cli
