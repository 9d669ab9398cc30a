#include "pattern/files/pattern_file.hpp"
#include "support/random.hpp"
#include "support/workspace.hpp"

#include <catch2/catch.hpp>
#include <fmt/format.h>
#include <fmt/ranges.h>

namespace motifgrep::test {
namespace {

/// As "name=text:label;" for each.
std::string sheet_of(std::string_view content, PatternFileOptions const& options = {}) {
    Workspace const workspace;
    PatternList patterns;
    read_pattern_file(workspace.write("sheet", content), options, patterns);
    std::string list;
    for (std::size_t index = 0; index < patterns.size(); ++index)
        list += fmt::format("{}={}:{};", patterns.name(index), patterns.text(index), patterns.label(index));
    return list;
}

std::string sheet_row(std::vector<std::string> const& cells, std::string const& separator, bool has_quotes) {
    std::string const quote = has_quotes ? "\"" : "";
    return quote + fmt::format("{}", fmt::join(cells, quote + separator + quote)) + quote;
}

} // namespace

TEST_CASE("a sheet's columns are told by their titles or their content") {
    auto const [content, patterns] = GENERATE(table<std::string, std::string>({
        {"g1,GTGCCAGC,MYC\ng2,GAATTCAA,KRAS\n", "g1=GTGCCAGC:MYC;g2=GAATTCAA:KRAS;"},
        {"GTGCCAGC\tg1\t7\tx\n", "g1=GTGCCAGC:;"},
        {"Gene ID,Gene Symbol,sgRNA,Guide ID\n7157,TP53,GTGCCAGC,g1\n", "g1=GTGCCAGC:TP53;"},
        {"Well,Sequence Name,\"Sequence\n(5'-3')\",Scale\nA1,f,GTG CCA GC,25nm\n", "f=GTG CCA GC:;"},
        {"\"\",\"oligo\",\"enzyme\"\n\"1\",\"GAATTC\",\"EcoRI\"\n", "EcoRI=GAATTC:;"},
        {"id,seq,gene\ng1,GTGCCAGC,\n,GAATTC,a;b\n", "g1=GTGCCAGC:;GAATTC=GAATTC:a;b;"},
        {"a\t\t\tGTGCCAGC\tx y\nlong name\tGAATTC\t\tz\n", "a=GTGCCAGC:x y;long name=GAATTC:z;"},
        {"Nom;Amorce;Note\nf;GTGCCAGC;oui\n", "f=GTGCCAGC:oui;"},
        {"name,seq\na,GATC\nname,seq\nb,GGCC\n", "a=GATC:;b=GGCC:;"},
        {"EcoRI GAATTC\nsite_2   GATC\nGTG CCA\n", "EcoRI=GAATTC:;site_2=GATC:;GTG CCA=GTG CCA:;"},
        {"motif_1,KDEL,binding site\n", "motif_1=KDEL:binding site;"},
        {"p1,SIINFEKL,OVA\n", "p1=SIINFEKL:OVA;"},
        {">a EcoRI site\n1 GAA\n4TTC\n>b\n5'-N(1\n2)\n", "a=GAATTC:EcoRI site;b=5'-N(12):;"},
        {"ID   ASN; PATTERN.\nAC   PS1;\nPA   N-{P}.\n//\n", "PS1=N-{P}.:ASN;"},
    }));
    CAPTURE(content);
    CHECK(sheet_of(content) == patterns);
}

TEST_CASE("where several columns could be the patterns the user chooses") {
    std::string const sheet = "Our primers\npair,forward,reverse\nv4,GTGCCAGC,GGACTACC\n";
    CHECK_THROWS_WITH(sheet_of(sheet), Catch::Contains("column 2 ('forward') or column 3 ('reverse')"));
    CHECK(sheet_of(sheet, {.column = "Reverse"}) == "v4=GGACTACC:;");
    CHECK_THAT(sheet_of(sheet, {.column = "2"}), Catch::StartsWith("v4=GTGCCAGC:"));
    CHECK_THROWS_WITH(sheet_of(sheet, {.column = "4"}), Catch::Contains("must be column 1"));
    CHECK_THROWS_WITH(sheet_of("p1,SIINFEKL,AGTATAATCAAC\n"), Catch::Contains("column 2"));
    CHECK_THROWS_WITH(sheet_of("name,seq,x\n1,a_1,GAATTC\n"), Catch::Contains("--pattern-column"));
    CHECK_THROWS_WITH(sheet_of("id,seq,gene\na,GAATTC,x\nb,,y\n"), Catch::Contains("line 3"));
    CHECK_THROWS_WITH(sheet_of("a,\"GAATTC\nb,GATC\n"), Catch::Contains("line 1: a quote is not closed"));
    CHECK(sheet_of("7,kinase,x\n", {Subject::free_text, "2"}) == "7=kinase:x;");
}

TEST_CASE("a sheet of random layout gives back its patterns") {
    for (std::uint64_t seed = 0; seed < seed_count(300); ++seed) {
        Random random{seed};
        std::vector<std::string> titles{random.pick<std::string>({"id", "Name", "Primer name"}),
                                        random.pick<std::string>({"seq", "Sequence (5'-3')", "oligo"}),
                                        "Gene", "Tm", "Notes"};
        std::vector<std::size_t> order;
        for (std::size_t column = 0; column < titles.size(); ++column)
            if (column < 3 || random.one_in(2))
                order.insert(order.begin() + static_cast<std::ptrdiff_t>(random.below(order.size() + 1)),
                             column);
        auto const separator = random.pick<std::string>({"\t", ",", ";", ", "});
        auto const line_end = random.pick<std::string>({"\n", "\r\n", "\n\n"});
        bool const has_quotes = random.one_in(3);
        std::string sheet = random.one_in(3) ? "Order of March" + line_end : "";
        auto const add_row = [&](std::vector<std::string> const& cells) {
            std::vector<std::string> ordered;
            ordered.reserve(order.size());
            for (std::size_t const column : order)
                ordered.push_back(cells[column]);
            sheet += sheet_row(ordered, separator, has_quotes) + line_end;
        };
        add_row(titles);
        std::string expected;
        for (std::size_t row = random.between(1, random.one_in(20) ? 2000 : 5); row > 0; --row) {
            std::vector<std::string> const cells{fmt::format("g{}", row),
                                                 random.letters("ACGT", random.between(5, 30)),
                                                 random.pick<std::string>({"TP53", "MYC", "EGFR"}), "60.1",
                                                 random.pick<std::string>({"", "see page 2"})};
            add_row(cells);
            expected += fmt::format("{}={}:{};", cells[0], cells[1], cells[2]);
        }
        CAPTURE(seed, sheet.substr(0, 300));
        REQUIRE((sheet_of(sheet) == expected));
    }
}

} // namespace motifgrep::test
