#include "request/options/keywords.hpp"
#include "support/fault.hpp"
#include "support/workspace.hpp"

#include <motifgrep/command.hpp>

#include <catch2/catch.hpp>
#include <fmt/format.h>
#include <fmt/ranges.h>

namespace motifgrep::test {
namespace {

struct CellText {
    std::string operator()(std::monostate /*nothing*/) const { return ""; }
    std::string operator()(double number) const { return fmt::format("{:.3f}", number); }
    std::string operator()(auto const& value) const { return fmt::format("{}", value); }
};

/// The table as TSV, and then the warnings.
std::string table_of(std::string_view command, std::vector<Setting> const& settings,
                     std::vector<std::string> const& paths) {
    std::string table;
    std::string warnings;
    run_command(command, settings, paths,
                {[&](std::span<std::string_view const> titles) {
                     table += fmt::format("{}\n", fmt::join(titles, "\t"));
                 },
                 [&](std::span<Cell const> cells) {
                     for (Cell const& cell : cells)
                         table += std::visit(CellText{}, cell) + (&cell == &cells.back() ? '\n' : '\t');
                 }},
                {[&](std::string const& text) { warnings += text + '\n'; }});
    return table + warnings;
}

} // namespace

TEST_CASE("run_command gives the table that the program prints") {
    struct Call {
        std::string command;
        std::vector<Setting> settings;
        std::string file;
        std::string flags;
    };
    auto const call = GENERATE(values<Call>({
        {"amplicon",
         {{"forward", "GTGYCAGCMGCCGCGGTAA"},
          {"reverse", "GGACTACNVGGGTWTCTAAT"},
          {"mismatches", "3"},
          {"trim"}},
         "chloroplast.gb.gz",
         "-F GTGYCAGCMGCCGCGGTAA -R GGACTACNVGGGTWTCTAAT -m 3 --trim"},
        {"locate",
         {{"pattern", "GAATTCC"}, {"with_columns", "gene"}},
         "chloroplast.gb.gz",
         "-p GAATTCC --with gene"},
        {"count",
         {{"pattern", "GATC"}, {"pattern", "CG"}, {"window", "20000"}, {"wide"}},
         "lambda.fa.gz",
         "-p GATC -p CG --window 20000 --wide"},
        {"names", {{"proteins"}, {"wide"}}, "chloroplast.gb.gz", "--proteins --wide"},
    }));
    std::string const path = MOTIFGREP_SOURCE_FOLDER "/example_data/" + call.file;
    Workspace const workspace;
    std::string const printed =
        workspace.output_of(fmt::format("motifgrep {} {} '{}'", call.command, call.flags, path));
    CHECK(std::count(printed.begin(), printed.end(), '\n') > 1);
    CHECK(table_of(call.command, call.settings, {path}) == printed);
}

TEST_CASE("run_command writes files and goes on after a bad one") {
    Workspace const workspace;
    std::string const reads = workspace.write("in.fa", ">a\nGATTACA\n>b\nCCCC\n");
    std::string const folder = reads.substr(0, reads.rfind('/'));
    CHECK(table_of("filter", {{"pattern", "GAT"}, {"split"}, {"output", folder + "/{name}.fa"}}, {reads}) ==
          fmt::format("name\trecords\tfile\nGAT\t1\t{0}/GAT.fa\nunassigned\t1\t{0}/unassigned.fa\n", folder));
    CHECK(workspace.read("unassigned.fa") == ">b\nCCCC\n");
    CHECK(table_of("locate", {{"pattern", "GATT"}, {"format", "bed"}, {"output", folder + "/x.bed"}}, {reads})
              .empty());
    CHECK(workspace.read("x.bed").starts_with("a\t0\t4\tGATT"));
    CHECK(run_command("count", {{"pattern", "GAT"}, {"keep_going"}}, {folder + "/none", reads}, {}) == 1);
}

TEST_CASE("the library's messages name settings and members") {
    auto const [settings, message] = GENERATE(table<std::vector<Setting>, std::string>({
        {{{"pattern", "A"}, {"max_hits", "few"}}, "`max_hits` needs a whole number, not 'few'"},
        {{{"pattern", "A"}, {"circular", "false"}}, "`circular` needs no value"},
        {{{"pattern", "A"}, {"strand", "up"}}, "`strand` needs one of plus"},
        {{{"pattern", "A"}, {"window", "5"}}, "locate has no setting 'window'"},
        {{{"pattern", "A"}, {"by", "region"}}, "`by=region` needs regions: add `regions`"},
        {{{"pattern", "A"}, {"format", "bed"}}, "so it needs `output`"},
    }));
    CHECK_THROWS_WITH(table_of("locate", settings, {"-"}), Catch::Contains(message));
    CHECK_THROWS_WITH(table_of("find", {}, {"-"}), Catch::Contains("the commands are locate"));
    CHECK_THROWS_WITH((Searcher{{"GATTACA"}, {.mismatches = 1, .edits = 1}}),
                      Catch::StartsWith("`mismatches` cannot be used with `edits`"));
}

TEST_CASE("each front end spells the marked options of a message in its own way") {
    std::string const message =
        "add `--window 10000`, or `-E` (with `--with gene`). Or `--min-score 90%`."_marked;
    CHECK(spell_as_flags(message) == "add --window 10000, or -E (with --with gene). Or --min-score 90%.");
    CHECK(spell_as_keywords(message) ==
          "add `window=10000`, or `regex` (with `with_columns=gene`). Or `min_score=90%`.");
}

TEST_CASE("a file's name in a message is never taken for an option") {
    std::string const name =
        GENERATE("mouse -t cells.fa", "--best", "a `--by file` b", "x\x02-t y.fa", "\x02\x03 -t\x03");
    Workspace const workspace;
    std::string const path = workspace.write(name, ">a\nGAT-TACA\n");
    CHECK_THAT(table_of("count", {{"pattern", "GAT"}}, {path}),
               Catch::Contains(path + ": it holds '-'") && Catch::Contains("add `degap`"));
    CHECK_THROWS_WITH(table_of("count", {{"pattern", "GAT"}, {"promoters", "9"}}, {path}),
                      Catch::StartsWith(path + ": it has no annotation") &&
                          Catch::Contains("with `annotation`"));
}

} // namespace motifgrep::test
