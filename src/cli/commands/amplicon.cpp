#include "cli/commands/commands.hpp"
#include "cli/commands/hit_listing.hpp"
#include "scan/amplicon/amplicon_query.hpp"

namespace motifgrep::cli {
namespace {

PrimerPairs primers_from(Arguments const& arguments, Console& console) {
    std::vector<std::string> const forward = arguments.values("forward");
    std::vector<std::string> const reverse = arguments.values("reverse");
    if (forward.size() != reverse.size() || (forward.empty() && !arguments.has("primers")))
        throw QueryError("amplicon needs pairs of primers: give -F PRIMER -R PRIMER, or --primers FILE");
    if (!arguments.has("primers"))
        arguments.forbid("pattern-column name-column", "needs --primers");
    PrimerList primers;
    for (std::size_t index = 0; index < forward.size(); ++index)
        primers.add_pair({.text = forward[index], .reverse = reverse[index]});
    for (std::string const& path : arguments.values("primers"))
        tell(primers.add_file(path, sheet_options(arguments, Subject::sequence)), arguments, console);
    PrimerPairs pairs = std::move(primers).into_pairs();
    for (std::string const& warning : pairs.warnings)
        console.warn(warning);
    return pairs;
}

} // namespace

int amplicon(Arguments const& arguments, Console& console) {
    constexpr std::size_t longer_than_any_record = std::size_t{1} << 40U;
    auto const length = [&](std::string_view name) {
        return arguments.number<std::size_t>(name, 0, longer_than_any_record, "a number of bases");
    };
    HitListing const listing{arguments, "is of one pattern, and a product has two primers; use locate"};
    ProductRules const rules{length("min-length"), length("max-length"), arguments.has("trim")};
    AmpliconQuery const query{
        primers_from(arguments, console), {listing.options(), length("exact-end").value_or(0)}, rules};
    Run run{arguments, console};
    listing.write(run, query);
    return run.finish(query);
}

} // namespace motifgrep::cli
