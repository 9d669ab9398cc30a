#include "pattern/files/pattern_file.hpp"
#include "pattern/files/primer_pairs.hpp"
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
        {"Sequence,Score,Gene\nGTGCCAGC,0.71,MYC\n", "MYC=GTGCCAGC:MYC;"},
        {"Gene,Sequence,Status\nMYC,GTGCCAGC,ok\nKRAS,GAATTC,ok\n", "MYC=GTGCCAGC:MYC;KRAS=GAATTC:KRAS;"},
        {"Guide\tEfficiency\tOff-targets\nGTGCCAGC\t71\t3\n", "GTGCCAGC=GTGCCAGC:;"},
        {"GTGCCAGC\t0.71\nGAATTCAA\t55\n", "GTGCCAGC=GTGCCAGC:;GAATTCAA=GAATTCAA:;"},
        {"GTGCCAGC,60 bp,MYC\n", "MYC=GTGCCAGC:60 bp;"},
        {"1\tGTGCCAGC\n2\tGAATTC\n", "1=GTGCCAGC:;2=GAATTC:;"},
        {"Sequence,Sample\nGTGCCAGC,7\n", "7=GTGCCAGC:;"},
        {"GAATTC\tEcoRI\nGGATCC\tBamHI\n", "EcoRI=GAATTC:;BamHI=GGATCC:;"},
        {"KDEL\tmotif_1\n", "motif_1=KDEL:;"},
        {"EGFR\tkdel\n", "EGFR=kdel:;"},
        {"MYC\tGAAT1C\n", "MYC=GAAT1C:;"},
        {"a,GATC\n,,\n\"\",\"\"\nb,GGCC\n", "a=GATC:;b=GGCC:;"},
        {"SampleID\tBarcodeSequence\tSite\ns1\tGTGCCAGC\tgut\n", "s1=GTGCCAGC:;"},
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
    CHECK(sheet_of("7,kinase,x\n", {Subject::name, "2"}) == "7=kinase:x;");
}

TEST_CASE("names are searched for in the column that holds names") {
    auto const [content, names] = GENERATE(table<std::string, std::string>({
        {"name\tcount\ncatalase\t83\n", "catalase=catalase:;"},
        {"name,count\n\"kinase, putative\",83\n", "kinase, putative=kinase, putative:;"},
        {"name\tcount\tfile\ncatalase\t83\ta.faa\n", "catalase=catalase:;"},
        {"name\ta.faa\tb.faa\ncatalase\t8\t3\n", "catalase=catalase:;"},
        {"catalase\t83\t80\n", "catalase=catalase:;"},
        {"Product\tid\ncatalase\tp1\n", "p1=catalase:;"},
        {"Gene name\tProtein names\tLength\nkatA\tcatalase\t480\n", "katA=catalase:katA;"},
        {"name\tpattern\ncat\tcatalase\n", "cat=catalase:;"},
        {"p1\thypothetical protein\n", "p1=hypothetical protein:;"},
        {"protein, putative\n", "protein, putative=protein, putative:;"},
    }));
    CAPTURE(content);
    CHECK(sheet_of(content, {Subject::name}) == names);
}

TEST_CASE("primers under random titles and names form their pairs") {
    Workspace const workspace;
    for (std::uint64_t seed = 0; seed < seed_count(300); ++seed) {
        Random random{seed};
        using Texts = std::vector<std::string>;
        auto const ends = random.pick<Texts>(
            {{"F", "R"}, {"_F1", "_R1"}, {"-fwd", "-rev"}, {"Fw", "Rv"}, {"_LEFT", "_RIGHT_alt2"}});
        auto const titles = random.pick<Texts>({{"FORWARD", "REVERSE"},
                                                {"F", "R"},
                                                {"FwdPrimer", "RevPrimer"},
                                                {"Sense (5'-3')", "Antisense (5'-3')"},
                                                {"primer1", "primer2"}});
        auto const separator = random.pick<std::string>({"\t", ",", ";"});
        std::size_t const form = random.below(3);
        std::string sheet = sheet_row(std::array{Texts{"Gene", titles[0], titles[1], "SIZE"},
                                                 Texts{"Oligo name", "Tm", "Sequence"},
                                                 Texts{"Gene", "Direction", "Sequence"}}
                                          .at(form),
                                      separator, false) +
                            '\n';
        std::string expected;
        for (std::size_t pair = random.between(1, 6); pair > 0; --pair) {
            std::string const name =
                random.pick<std::string>({"abc", "TP5", "EGFR"}) + std::to_string(pair) + 'x';
            Texts const both{random.letters("ACGT", 20), random.letters("ACGT", 20)};
            if (form == 0)
                sheet += sheet_row({name, both[0], both[1], std::to_string(random.between(80, 900))},
                                   separator, false) +
                         '\n';
            for (std::size_t role = 0; form != 0 && role < 2; ++role)
                sheet += sheet_row(form == 1 ? Texts{name + ends[role], "58.2", both[role]}
                                             : Texts{name, role == 0 ? "F" : "R", both[role]},
                                   separator, false) +
                         '\n';
            expected += fmt::format("{0} 0 {1};{0} 1 {2};", name, both[0], both[1]);
        }
        CAPTURE(seed, sheet);
        PrimerList primers;
        primers.add_file(workspace.write("sheet", sheet), {});
        PrimerPairs const pairs = std::move(primers).into_pairs();
        std::string found;
        for (std::size_t index = 0; index < pairs.members.size(); ++index)
            found += fmt::format("{} {} {};", pairs.pairs[pairs.members[index].pair].name,
                                 static_cast<int>(pairs.members[index].role), pairs.primers.text(index));
        REQUIRE(found == expected);
    }
}

TEST_CASE("a sheet of random shape gives back its patterns") {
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
