#include "names/header.hpp"

#include <catch2/catch.hpp>

namespace motifgrep::test {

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
    }));
    CHECK(std::string{field_of(title, Field::name)} == name);
    CHECK(std::string{field_of(title, Field::organism)} == organism);
    CHECK(std::string{field_of(title, Field::gene)} == gene);
}

} // namespace motifgrep::test
