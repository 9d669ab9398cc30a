#include "cli/commands/commands.hpp"
#include "output/hit_rows.hpp"

namespace motifgrep::cli {

int locate(Arguments const& arguments, Console& console) {
    auto const limit = arguments.number<std::uint64_t>(
        "max-hits", 0, std::numeric_limits<std::uint64_t>::max(), "a whole number");
    if (limit)
        arguments.forbid("report", "needs the whole search, which --max-hits would cut short");
    std::unique_ptr<Query> const query = sequence_query_from(arguments, console);
    Run run{arguments, console};
    HitRows rows{*query, run.rows(), limit};
    if (limit != 0U)
        run.search(*query, rows);
    return run.finish(*query);
}

} // namespace motifgrep::cli
