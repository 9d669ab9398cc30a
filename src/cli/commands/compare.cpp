#include "cli/commands/commands.hpp"
#include "results/compare/comparison.hpp"

#include <fmt/format.h>

namespace motifgrep::cli {
namespace {

std::vector<std::size_t> lengths_from(Arguments const& arguments) {
    std::vector<std::size_t> lengths;
    std::string const text = arguments.value("lengths").value_or("");
    for (std::string_view const part : split(text, ", "))
        lengths.push_back(parse_number<std::size_t>(part).value_or(0));
    auto const is_wrong = [](std::size_t length) { return length == 0 || length > literal_limit; };
    if (arguments.has("lengths") &&
        (lengths.empty() || std::any_of(lengths.begin(), lengths.end(), is_wrong)))
        arguments.refuse_value("lengths", "lengths from 1 to 16 Mb, as in 5,10,20");
    return lengths;
}

void write_trials(std::list<Comparison::Case> const& cases, RowOutput output) {
    TableWriter table{
        std::move(output),
        {"algorithm", "pattern", "hits", "comparisons", "setup_seconds", "search_seconds", "mb_per_second"}};
    for (Comparison::Case const& each : cases) {
        for (Trial const& trial : each.trials) {
            Trial::Result const& result = trial.result();
            double const rate = result.search_seconds == 0
                                    ? 0
                                    : static_cast<double>(result.letters) / 1e6 / result.search_seconds;
            table.row()
                .word(trial.query().options().algorithm)
                .text(each.label)
                .number(result.hits)
                .number(result.comparisons)
                .number(fmt::format("{:.6f}", result.setup_seconds))
                .number(fmt::format("{:.6f}", result.search_seconds))
                .number(fmt::format("{:.1f}", rate))
                .end();
        }
    }
    table.flush();
}

} // namespace

int compare(Arguments const& arguments, Console& console) {
    Options const options = options_from(arguments);
    Comparison comparison{options, arguments.values("algorithm")};
    if (arguments.has("lengths")) {
        arguments.forbid("pattern pattern-file regex syntax translate prefix suffix",
                         "does not go with --lengths");
        comparison.sample(lengths_from(arguments));
    }
    for (Arguments::Given const& given : arguments.given()) {
        PatternList patterns;
        add_patterns(arguments, given, subject_of(options), patterns, console);
        if (patterns.size() != 0)
            comparison.add_case(given.value, patterns);
    }
    Query const& query = comparison.query();
    Run run{arguments, console};
    run.search(query, comparison);
    write_trials(comparison.cases(), run.rows());
    return run.finish(query);
}

} // namespace motifgrep::cli
