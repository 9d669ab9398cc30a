#include "pattern/files/pattern_file.hpp"
#include "pattern/motif/motif_syntax.hpp"
#include "support/fault.hpp"
#include "support/records.hpp"
#include "support/workspace.hpp"

#include <catch2/catch.hpp>
#include <fmt/format.h>

namespace motifgrep::test {
namespace {

/// As "name=text;" for each.
std::string patterns_in(std::string_view content, Subject subject = Subject::sequence) {
    Workspace const workspace;
    PatternList patterns;
    read_pattern_file(workspace.write("patterns", content), {subject}, patterns);
    std::string list;
    for (std::size_t index = 0; index < patterns.size(); ++index)
        list += fmt::format("{}={};", patterns.name(index), patterns.text(index));
    return list;
}

} // namespace

TEST_CASE("a syntax error points at its character") {
    CHECK_THROWS_WITH(parse_motif("AC-x(4,2)"),
                      "character 8: the second count is less than the first\n    AC-x(4,2)\n           ^");
    auto const [text, message] = GENERATE(table<std::string, std::string>({
        {"AAA,CCC",
         "character 4: expected the end of the motif, not ','; for several patterns, repeat `-p`"_marked},
        {"A[CG", "character 5: expected ']', but the motif ends"},
        {"A[]", "character 3: expected a letter"},
        {"A--C", "character 3: expected a letter, '[' or '{'"},
        {"A(x)", "character 3: expected a number"},
        {"A<C", "character 2"},
        {"A>C", "character 3"},
        {"A[G>]C", "character 6: nothing may follow"},
        {"AC+", "add `-E`"_marked},
        {"MK.*G", "add `-E`"_marked},
        {"GAN20C", "a repeat is written N(20)"},
        {"GAT$", "the end of the record is written >"},
        {"A(99999999999)", "limit of 100,000"},
        {"A-x(100000)", "limit of 100,000"},
        {"A(0,2)", "zero letters"},
    }));
    CHECK_THROWS_WITH(parse_motif(text), Catch::Contains(message));
}

TEST_CASE("pattern files of every tolerated form give the same patterns") {
    auto const content = GENERATE(
        as<std::string>{}, "one\tGAATTC\ntwo\tA-N(2,4)-C\n",
        "\xEF\xBB\xBF# enzymes\r\n\r\n one \t GAATTC \r\ntwo\tA-N(2,4)-C\t",
        "Name\tPattern\rone\tGAATTC\rtwo\tA-N(2,4)-C", "name,sequence\none,GAATTC\ntwo,A-N(2,4)-C\n,\n",
        "sep=;\nEnzyme;Recognition site\none;GAATTC;\ntwo;A-N(2,4)-C;\n",
        "\"one\",\"GAATTC\"\n\"two\",\"A-N(2,4)-C\"\n",
        ">one EcoRI\n1 GAA\n; comment\nTTC\n\n> two\nA-N(2,4)-C\n",
        "CC   notice\n//\nID   A; PATTERN.\nAC   one;\nPA   GAATTC\n//\nID   B; MATRIX.\nAC   none;\n//\nID  "
        " C; PATTERN.\nAC   two;\nPA   A-N(2,4)-\nPA   C\n//\n",
        compressed(Compression::gzip, "one\tGAATTC\ntwo\tA-N(2,4)-C\n"));
    CAPTURE(content);
    CHECK(patterns_in(content) == "one=GAATTC;two=A-N(2,4)-C;");
}

TEST_CASE("a pattern keeps the commas that are its own") {
    CHECK(patterns_in("pattern\nA-N(2,4)-C\nA{1,2}\n") == "A-N(2,4)-C=A-N(2,4)-C;A{1,2}=A{1,2};");
    CHECK(patterns_in(">a\nG\\x41T\n", Subject::sequence_expression) == "a=G\\x41T;");
    CHECK(patterns_in("kinase, putative\n", Subject::name) == "kinase, putative=kinase, putative;");
}

TEST_CASE("a row is dropped in silence only if it can be nothing but a title") {
    auto const [content, subject, patterns, warning] =
        GENERATE(table<std::string, Subject, std::size_t, std::string>({
            {"Name,Forward primer sequence\na,AC\n", Subject::sequence, 1, ""},
            {"sample,index\na,AC\n", Subject::sequence, 1, "line 1: skipped as a header row"},
            {"id,dna\na,AC\n", Subject::sequence, 1, "line 1: skipped as a header row"},
            {"primer,gattaca\na,AC\n", Subject::sequence, 2, ""},
            {"a\tPEPTIDE\n\"#1\"\tAC\n", Subject::sequence, 2, ""},
            {"IS\tInsertion sequence\n", Subject::text, 1, ""},
            {"; comment\nMy motifs\n>a\nAC\n", Subject::sequence, 1, "line 2: skipped as a title"},
            {"GAATTC,GGATCC\n", Subject::sequence, 1, "the first column looks like a pattern"},
            {"a\tAC\nb\n", Subject::sequence, 2, "a lone cell is taken as a pattern"},
        }));
    Workspace const workspace;
    PatternList list;
    std::vector<std::string> const warnings =
        read_pattern_file(workspace.write("patterns", content), {subject}, list).warnings;
    CAPTURE(content, warnings);
    CHECK(list.size() == patterns);
    REQUIRE(warnings.size() == (warning.empty() ? 0 : 1));
    if (!warning.empty())
        CHECK_THAT(warnings[0], Catch::Contains(warning));
}

TEST_CASE("a malformed pattern file is refused with its line") {
    CHECK_THROWS_WITH(patterns_in("# nothing\n"), Catch::Contains("holds no pattern"));
    CHECK_THROWS_WITH(patterns_in("a\tAC\nb\tAC\tGT\n"),
                      Catch::Contains("choose with `--pattern-column`"_marked));
    CHECK_THROWS_WITH(patterns_in("a\tAC\nGATA\t\n"), Catch::Contains("line 2: 'GATA' has no pattern"));
    CHECK_THROWS_WITH(patterns_in(">a\nAC\n>b\n>c\nAC\n"),
                      Catch::Contains("line 3: pattern 'b': it is empty"));
    CHECK_THROWS_WITH(patterns_in("ACGT\n>b\nAC\n"), Catch::Contains("line 1: a pattern with no header"));
    CHECK_THROWS_WITH(patterns_in("a,AC\nTATA, \n"), Catch::Contains("line 2: 'TATA' has no pattern"));
    CHECK_THROWS_WITH(patterns_in("ID   A; PATTERN.\nPA   A-C-\n"),
                      Catch::Contains("line 2: the file ends inside"));
}

} // namespace motifgrep::test
