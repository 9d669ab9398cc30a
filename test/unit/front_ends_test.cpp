// The command line, keywords and the library's structs are checked by the same rules.

#include "request/options/keywords.hpp"
#include "support/workspace.hpp"

#include <motifgrep/command.hpp>

#include <catch2/catch.hpp>
#include <fmt/format.h>

namespace motifgrep::test {
namespace {

/// What a search is asked for, in the library's structs.
struct TypedCall {
    Options options;
    PatternSources patterns{.patterns = {{"GATTACA"}}};
    MatrixSources matrices;
};

/// One option, as a keyword with its value and as a member of the structs.
struct TwoSpellings {
    Setting setting;
    std::function<void(TypedCall&)> set;
};

template <auto member>
TwoSpellings spelled(Setting const& setting, auto value) {
    return {setting, [value](TypedCall& call) { call.options.*member = value; }};
}

std::vector<TwoSpellings> options_to_combine(std::string const& regions, std::string const& genes) {
    std::string const matrix = MOTIFGREP_SOURCE_FOLDER "/example_data/operator.jaspar";
    return {spelled<&Options::syntax>({"regex"}, Syntax::regex),
            spelled<&Options::alphabet>({"alphabet", "text"}, Alphabet::text),
            spelled<&Options::strand>({"strand", "minus"}, Strand::minus),
            spelled<&Options::orientation>({"strand", "sense"}, Orientation::sense),
            spelled<&Options::ambiguous>({"ambiguous", "any"}, Ambiguity::any),
            spelled<&Options::mismatches>({"mismatches", "1"}, 1U),
            spelled<&Options::edits>({"edits", "1"}, 1U),
            spelled<&Options::merge_strands>({"merge_strands"}, true),
            spelled<&Options::skip_masked>({"skip_masked"}, true),
            spelled<&Options::circular>({"circular"}, true),
            spelled<&Options::translate>({"translate"}, true),
            spelled<&Options::degap>({"degap"}, true),
            spelled<&Options::prefix>({"prefix", "C"}, "C"),
            spelled<&Options::suffix>({"suffix", "C"}, "C"),
            spelled<&Options::trim>({"trim"}, true),
            spelled<&Options::best>({"best"}, true),
            spelled<&Options::best_site>({"best_site"}, true),
            spelled<&Options::max_ambiguous>({"max_ambiguous", "0"}, 0U),
            spelled<&Options::with_cigar>({"with_columns", "cigar"}, true),
            spelled<&Options::with_gene>({"with_columns", "gene"}, true),
            spelled<&Options::flank>({"flank", "2"}, 2U),
            spelled<&Options::regions>({"regions", regions}, regions),
            spelled<&Options::features>({"features", "CDS"}, std::vector<std::string>{"CDS"}),
            spelled<&Options::promoters>({"promoters", "50"}, Promoters{50}),
            spelled<&Options::intergenic>({"intergenic"}, true),
            spelled<&Options::genes>({"genes", genes}, genes),
            spelled<&Options::proteins>({"proteins"}, true),
            {{"matrix", matrix}, [matrix](TypedCall& call) { call.matrices.files = {matrix}; }}};
}

/// The text of the `QueryError` that `call` throws, or nothing.
std::string refusal_of(std::function<void()> const& call) try {
    call();
    return {};
} catch (QueryError const& error) {
    return error.what();
}

} // namespace

TEST_CASE("all front ends refuse the same pairs of options") {
    Workspace const workspace;
    std::string const genome = workspace.write(
        "a.gff", "##gff-version 3\na\t.\tCDS\t4\t12\t.\t+\t0\tID=x\n##FASTA\n>a\nCCCATGAAATAACGATTACAC\n");
    std::vector<TwoSpellings> const all =
        options_to_combine(workspace.write("a.bed", "a\t0\t20\tr\t0\t+\n"), workspace.write("genes", "x\n"));
    std::string script;
    std::vector<std::string> refusals;
    for (auto one = all.begin(); one != all.end(); ++one) {
        for (auto other = one; other != all.end(); ++other) {
            // The structs have two members for this one option.
            if (one != other && one->setting.name == "strand" && other->setting.name == "strand")
                continue;
            TypedCall typed;
            one->set(typed);
            other->set(typed);
            std::vector<Setting> settings{one->setting};
            if (other != one)
                settings.push_back(other->setting);
            if (typed.matrices.files.empty())
                settings.push_back({"pattern", "GATTACA"});
            std::string flags;
            for (Setting const& each : settings)
                flags +=
                    fmt::format(" --{} {}", option_for_keyword(each.name, Command::locate)->name, each.value);
            CAPTURE(flags);
            refusals.push_back(refusal_of([&] { run_command("locate", settings, {genome}, {}); }));
            CHECK(refusals.back() == refusal_of([&] {
                      (typed.matrices.files.empty() ? Searcher::from_patterns(typed.patterns, typed.options)
                                                    : Searcher::from_matrices(typed.matrices, typed.options))
                          .search_file(genome, [](Hit const& /*hit*/) {});
                  }));
            script += fmt::format("motifgrep locate{} a.gff &>/dev/null; printf $?\n", flags);
        }
    }
    std::string statuses;
    for (std::string const& refusal : refusals)
        statuses += refusal.empty() ? '0' : '2';
    CHECK(workspace.output_of(script) == statuses);
    CHECK(std::count(statuses.begin(), statuses.end(), '0') > 100);
    CHECK(std::count(statuses.begin(), statuses.end(), '2') > 100);
}

TEST_CASE("an option that has no effect, and that a release let pass, gets a warning") {
    Searcher const searcher{{"GAT"}, {.genetic_code = 4}};
    CHECK(searcher.warnings() ==
          std::vector<std::string>{"`genetic_code` is not used, as it needs `translate` or `proteins`"});
    CHECK(Searcher{{"GAT"}, {.translate = true, .genetic_code = 4}}.warnings().empty());
    Workspace const workspace;
    std::string const call = "motifgrep count --matrix $DATA/operator.jaspar $DATA/lambda.fa.gz ";
    CHECK_THAT(workspace.errors_of(call + "--pattern-column 2", 0),
               Catch::Contains("--pattern-column is not used"));
    CHECK_THAT(workspace.errors_of(call + "--min-score 20 --p-value 1e-4", 0),
               Catch::Contains("--p-value is not used"));
}

} // namespace motifgrep::test
