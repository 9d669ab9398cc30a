#include "cli/commands/commands.hpp"
#include "cli/commands/hit_listing.hpp"

namespace motifgrep::cli {

int locate(Arguments const& arguments, Console& console) {
    HitListing const listing{arguments};
    std::unique_ptr<Query> const query = sequence_query_from(arguments, listing.options(), console);
    Run run{arguments, console};
    listing.write(run, *query);
    return run.finish(*query);
}

} // namespace motifgrep::cli
