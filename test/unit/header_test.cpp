#include "input/record_id.hpp"
#include "names/header.hpp"
#include "support/random.hpp"

#include <catch2/catch.hpp>
#include <fmt/format.h>

namespace motifgrep::test {
namespace {

std::vector<std::string> titles_of(std::string_view header) {
    std::vector<std::string> titles;
    for_each_title(header, [&](std::string_view title) { titles.emplace_back(title); });
    return titles;
}

/// Of words that come close to the marks of the dialects.
std::string some_protein_name(Random& random) {
    auto name =
        random.pick<std::string>({"Kinase", "[NiFe] hydrogenase", "5'->3' exonuclease", "pep", "DNA"});
    for (std::size_t count = random.below(4); count > 0; --count)
        name += random.pick<std::string>({" A > B", " >90%", " (EC 1.1.1.1) 2", " PIP1;2", ", chloroplastic",
                                          " n=3 type", " [acyl-carrier-protein] synthase",
                                          " description: none", " \xCE\xB1", " subunit 1:2"});
    return name + random.pick<std::string>({"", "", " [Mn]", " [NAD(P)+]", " [ADP-forming]"});
}

} // namespace

TEST_CASE("each dialect of header gives its name and organism and gene") {
    auto const [title, name, organism,
                gene] = GENERATE(table<std::string, std::string, std::string, std::string>({
        {"sp|P1|A_B Dismutase [Cu-Zn] OS=Escherichia coli (strain K12) OX=83333 GN=sodC PE=1 ",
         "Dismutase [Cu-Zn]", "Escherichia coli (strain K12)", "sodC"},
        {"sp|P1|A_B OS=Homo sapiens", "", "Homo sapiens", ""},
        {"WP_1.1 MULTISPECIES: [NiFe] hydrogenase [[Clostridium] scindens]", "[NiFe] hydrogenase",
         "[Clostridium] scindens", ""},
        {"lcl|NC_1 [gene=fabG] [protein=3-oxoacyl-[ACP] reductase] [location=1..9]",
         "3-oxoacyl-[ACP] reductase", "", "fabG"},
        {"lcl|NC_1 [gene=thrL] [location=1..9]", "", "", "thrL"},
        {"NP_1.1 TP53 [organism=Homo sapiens] [GeneID=7157]", "TP53", "Homo sapiens", ""},
        {"ENSP1 pep gene:ENSG1 gene_symbol:TP53 description:tumor protein p53 [Source:HGNC Symbol;Acc:1]",
         "tumor protein p53", "", "TP53"},
        {"id\tjust some words ", "just some words", "", ""},
        {"XP_3 protein, description: none [Homo sapiens]", "protein, description: none", "Homo sapiens", ""},
        {"id", "", "", ""},
        {"id\xC2\xA0 kinase [Homo sapiens]", "kinase", "Homo sapiens", ""},
        {"WP_1.1 kinase [Bacillus sp. OS=12]", "kinase", "Bacillus sp. OS=12", ""},
        {"tr|A|B Kinase OS=[Clostridium] sp. [7]", "Kinase", "[Clostridium] sp. [7]", ""},
        {"VIP1.1 Kinase OS=Homo sapiens PE=4 SV=1 [Gemmata sp.]", "Kinase", "Gemmata sp.", ""},
        {"lcl|1 [gene=a] [protein=Kinase OS=Mus] [location=1..9]", "Kinase OS=Mus", "", "a"},
        {"UniRef50_A1 Cytochrome c n=1 Tax=root RepID=A_B", "Cytochrome c", "root", ""},
        {"UniRef100_A1 n=1 Tax=Aves TaxID=8782 RepID=A_B", "", "Aves", ""},
        {"100d_A mol:na length:10  DNA (5'-D(*CP*G)-3')", "DNA (5'-D(*CP*G)-3')", "", ""},
        {"1abc_A mol:protein length:10", "", "", ""},
        {"1ABC_2|Chains E[auth A], F|FtsY|Escherichia coli (strain K12) (83333)", "FtsY",
         "Escherichia coli (strain K12)", ""},
        {"1ABC_1|Chain A|Receptor,Lysozyme|Homo sapiens (9606), Tequatrovirus T4 (10665)",
         "Receptor,Lysozyme", "Homo sapiens", ""},
        {"1ABC_1|Chain A|DNA (12-MER)|null", "DNA (12-MER)", "", ""},
        {"1ABC_1|Chain A|Lysozyme", "Lysozyme", "", ""},
        {"AT1G01020.1 | Symbols:  | ARV1 family protein | chr1:1-9 REVERSE", "ARV1 family protein", "", ""},
        {"c1_1 # 205 # 945 # -1 # ID=1_1;partial=00", "", "", ""},
        {"AT1G01010.1 | Symbols:NAC001,NTL10 |  | chr1:1-9", "", "", "NAC001"},
        {"AT1G01010.1 | Symbols: NAC001 | chr1:1-9 FORWARD", "", "", "NAC001"},
        {"AT1G06620.1 | Symbols: no symbol available | no full name available | chr1:1-9", "", "", ""},
        {"AT1G01010.1 | NAC protein 1 | Chr1:1-9 FORWARD LENGTH=3 | 201606", "NAC protein 1", "", ""},
        {"ENSP1.1 pep chromosome:GRCh38:1:5:22:1 gene:ENSG1.1 gene_biotype:protein_coding", "", "", ""},
        {"ENST1 cdna:known scaffold:A:1:5:22:1 gene:ENSG1 gene_symbol:TP53", "", "", "TP53"},
        {"1 dna:chromosome chromosome:GRCh38:1:1:248956422:1 REF", "", "", ""},
        {"a cds for kinase: partial", "cds for kinase: partial", "", ""},
        {"sp|P1.2|A_B RecName: Full=Globin; AltName: Full=Hb [Homo sapiens]", "Globin", "Homo sapiens", ""},
        {"P1.2 RecName: Full=Superoxide dismutase [Mn]", "Superoxide dismutase [Mn]", "", ""},
        {"A_B SubName: Full=Lyase; putative {ECO:1}; SubName: Full=B;", "Lyase; putative", "", ""},
        {"A_B SubName: Full=A; RecName: Full=B;", "B", "", ""},
        {"A_B SubName: Full=A; Includes: RecName: Full=B;", "A", "", ""},
    }));
    CHECK(std::string{field_of(title, HeaderField::name)} == name);
    CHECK(std::string{field_of(title, HeaderField::organism)} == organism);
    CHECK(std::string{field_of(title, HeaderField::gene)} == gene);
}

TEST_CASE("closing brackets in a header hold a cofactor or else an organism") {
    for (std::string const cofactor : {"Mn", "Cu-Zn", "Mn/Fe", "NiFe", "2Fe-2S", "NADP", "NAD(P)H", "NAD(+)",
                                       "GTP", "B12", "ubiquinone", "acyl-carrier-protein", "isomerizing",
                                       "glutamine-hydrolyzing", "(2E,6E)-farnesyl diphosphate specific"}) {
        std::string const name = "Enzyme [" + cofactor + "]";
        CHECK(std::string{field_of("K_1 " + name, HeaderField::name)} == name);
        CHECK(field_of("K_1 " + name, HeaderField::organism).empty());
    }
    for (std::string const taxon :
         {"Bacteria", "Mus", "Io", "uncultured bacterium", "synthetic construct", "metagenome", "HIV-1",
          "Mycobacterium phage Sting", "iron-reducing bacterium", "SAR11 cluster"}) {
        CHECK(std::string{field_of("K_1 Enzyme [" + taxon + "]", HeaderField::name)} == "Enzyme");
        CHECK(std::string{field_of("K_1 Enzyme [" + taxon + "]", HeaderField::organism)} == taxon);
    }
}

TEST_CASE("a header is cut into titles only before an id") {
    for (std::string const id : {"WP_1.1", "AAA1.1", "P12345", "1ABC_a", "sp|P1|A_B", "prf||0804800A"})
        CHECK(titles_of("a kinase >" + id + " lyase") == std::vector<std::string>{"a kinase", id + " lyase"});
    for (std::string const header : {"a A > B", "a 5'->3' lyase", "a 5' ->AB_1", "a identity >90%",
                                     "a [Mn] >100kDa", "a Arg >Cys12", "a G >A", "a depth >1.5X", "a >", ""})
        CHECK(titles_of(header) == std::vector{header});
    CHECK(titles_of("a x [A] >b y\1c z\1") == std::vector<std::string>{"a x [A]", "b y", "c z", ""});
}

TEST_CASE("a blank or a no-break space ends the id of a header") {
    for (std::string const header : {"ab", "ab c", "ab\tc", "ab\xC2\xA0x y", "\xC2\xA0 ab\xC2\xA0"})
        CHECK(std::string{record_id(header)} == "ab");
    // These share a byte with it.
    for (std::string const header : {"voil\xC3\xA0", "5\xC2\xB5m", "a\xC2"})
        CHECK(std::string{record_id(header)} == header);
}

TEST_CASE("the fields that a header was built from come back") {
    // {0} is the name, {1} the organism and {2} the gene.
    std::vector<std::string> const forms{
        "sp|P1|A_B {0} OS={1} OX=9 GN={2} PE=1 SV=2",
        "WP_1.1 {0} [{1}]",
        "WP_1.1 MULTISPECIES: {0} [{1}]",
        "PROKKA_00001 {0}",
        "lcl|NC_1 [gene={2}] [protein={0}] [organism={1}] [location=1..9]",
        "NP_1.1 {0} [organism={1}] [GeneID=1]",
        "ENSP1.1 pep chromosome:A:1:2:3:1 gene:ENSG1.1 gene_symbol:{2} description:{0} [Source:HGNC;Acc:1]",
        "UniRef90_A1 {0} n=12 Tax={1} TaxID=1 RepID=A_B",
        "1abc_A mol:protein length:12  {0}",
        "1ABC_1|Chains A, B[auth C]|{0}|{1} (562)",
        "AT1G01010.1 | Symbols: {2}, NTL10 | {0} | chr1:1-9 FORWARD LENGTH=3",
        "A1_B RecName: Full={0} {{ECO:1, ECO:2}}; EC=1.1.1.1; Contains: RecName: Full=B; OS={1} GN={2}",
        "A1_B SubName: Full={0}; OS={1}",
        "P12345.1 RecName: Full={0} [{1}]",
        "A1_B DE={0} precursor (EC 1.1.1.1) (B (C)) [Contains: D] OS={1} GN={2}"};
    for (std::uint64_t seed = 0; seed < seed_count(1000); ++seed) {
        Random random{seed};
        std::string header;
        std::vector<std::string> wanted;
        for (std::size_t count = random.between(1, 4); count > 0; --count) {
            std::string const form = random.pick(forms);
            std::string const name = some_protein_name(random);
            auto const organism = random.pick<std::string>(
                {"Homo sapiens", "Bacteria", "[Clostridium] scindens", "uncultured bacterium",
                 "Influenza A virus (A/Ohio/1/2009(H1N1))", "Bacillus sp."});
            auto const gene = random.pick<std::string>({"TP53", "sodC", "l(2)gl", "PIP1;2"});
            header += header.empty() ? "" : random.pick<std::string>({"\1", " >"});
            header += fmt::format(fmt::runtime(form), name, organism, gene);
            wanted.insert(wanted.end(),
                          {name, contains(form, "{1}") ? organism : "", contains(form, "{2}") ? gene : ""});
        }
        std::vector<std::string> found;
        for (std::string const& title : titles_of(header))
            for (HeaderField const field : {HeaderField::name, HeaderField::organism, HeaderField::gene})
                found.emplace_back(field_of(title, field));
        CAPTURE(seed, header);
        REQUIRE(found == wanted);
    }
}

} // namespace motifgrep::test
