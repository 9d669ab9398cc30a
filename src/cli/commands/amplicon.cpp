#include "cli/commands/commands.hpp"
#include "cli/commands/hit_listing.hpp"
#include "scan/amplicon/amplicon_query.hpp"

namespace motifgrep::cli {
namespace {

PatternList primers_from(Arguments const& arguments, Console& console) {
    std::vector<std::string> const forward = arguments.values("forward");
    std::vector<std::string> const reverse = arguments.values("reverse");
    if (forward.size() != reverse.size() || (forward.empty() && !arguments.has("primers")))
        throw QueryError("amplicon needs pairs of primers: give -F PRIMER -R PRIMER, or --primers FILE");
    if (!arguments.has("primers"))
        arguments.forbid("pattern-column", "needs --primers");
    PatternList primers;
    for (std::size_t index = 0; index < forward.size(); ++index)
        add_primer_pair(primers, forward[index], reverse[index]);
    PatternFileOptions const options{.column = arguments.value("pattern-column").value_or(""),
                                     .takes_pairs = true};
    for (std::string const& path : arguments.values("primers"))
        for (std::string const& warning : read_pattern_file(path, options, primers))
            console.warn(warning);
    for (std::string const& warning : primers.name_warnings())
        console.warn(warning);
    return primers;
}

} // namespace

int amplicon(Arguments const& arguments, Console& console) {
    constexpr std::size_t longer_than_any_record = std::size_t{1} << 40U;
    auto const length = [&](std::string_view name, std::size_t fallback) {
        return arguments.number<std::size_t>(name, 0, longer_than_any_record, "a number of bases")
            .value_or(fallback);
    };
    HitListing const listing{arguments, "is of one pattern, and a product has two primers; use locate"};
    ProductRules rules;
    rules = {length("min-length", rules.shortest), length("max-length", rules.longest),
             arguments.has("trim")};
    AmpliconQuery const query{
        pair_primers(primers_from(arguments, console)), {listing.options(), length("exact-end", 0)}, rules};
    Run run{arguments, console};
    if (listing.write(run, query))
        if (std::optional<std::string> const warning = query.warning())
            console.warn(*warning);
    return run.finish(query);
}

} // namespace motifgrep::cli
