#include "support/workspace.hpp"

#include <catch2/catch.hpp>

namespace motifgrep::test {

TEST_CASE("a flat file entry gives its name and organism and gene") {
    std::string const uniprot = "ID   A_B   Reviewed;   3 AA.\n";
    auto const [annotation, fields] = GENERATE_COPY(table<std::string, std::string>({
        {uniprot +
             "DE   RecName: Full=Cytochrome c {ECO:0000305};\nDE            Short=Cc;\nDE   Contains:\n"
             "DE     RecName: Full=Chain A;\nGN   Name=Cycs {ECO:1,\nGN   ECO:2}; Synonyms=b;\nGN   and\n"
             "GN   Name=c;\nOS   Mus musculus (Mouse).\n",
         "Cytochrome c\nMus musculus\nCycs\n"},
        {uniprot +
             "DE   SubName: Full=Aquaporin PIP1;2 {ECO:1};\nDE   SubName: Full=B;\nGN   ORFNames=F1.2, F3;\n"
             "OS   Saccharomyces cerevisiae (strain ATCC 204508 /\nOS   S288c) (Baker's yeast).\n",
         "Aquaporin PIP1;2\nSaccharomyces cerevisiae (strain ATCC 204508 / S288c)\nF1.2\n"},
        {uniprot + "DE   RecName: Full=Dismutase [Mn];\nGN   OrderedLocusNames=b1;\nOS   Bacillus sp.\n",
         "Dismutase [Mn]\nBacillus sp.\nb1\n"},
        {"ID   A_B   STANDARD;   PRT;   3 AA.\nDE   Acid beta-\nDE   galactosidase precursor (EC 3.2.1.23) "
         "(Lactase)\n"
         "DE   [Contains: Chain A (A)].\nGN   (GLB1 OR ELNR1) AND GLB2.\nOS   Homo sapiens (Human), and\nOS  "
         " Pan (Chimpanzee).\n",
         "Acid beta-galactosidase\nHomo sapiens\nGLB1\n"},
        {"ID   X1; SV 1; linear; mRNA; STD; PLN; 3 BP.\nXX\nDE   Clover mRNA for\nDE   a lyase (lyA)\nXX\n"
         "OS   Trifolium repens (white clover)\nOC   Eukaryota.\nXX\nOS   synthetic construct\n",
         "Clover mRNA for a lyase (lyA)\nTrifolium repens\n"},
        {"LOCUS       WP_1   3 aa\nDEFINITION  MULTISPECIES: elongation factor Tu [Escherichia\n            "
         "coli].\n"
         "SOURCE      Escherichia coli\n  ORGANISM  Escherichia coli\n            Bacteria.\n",
         "elongation factor Tu\nEscherichia coli\n"},
        {"LOCUS       A_B   3 aa\nDEFINITION  RecName: Full=Globin; AltName:\n            Full=Hb.\n"
         "SOURCE      human\n  ORGANISM  Homo sapiens\n            Eukaryota; Metazoa;\n            Homo.\n",
         "Globin\nHomo sapiens\n"},
        {"LOCUS       AB1   3 bp\nDEFINITION  A plasmid.\nSOURCE      x\n  ORGANISM  Salmonella enterica "
         "serovar\n"
         "            Typhi\n            Bacteria; Pseudomonadota.\n",
         "A plasmid\nSalmonella enterica serovar Typhi\n"},
    }));
    Workspace const workspace;
    workspace.write("in", annotation + (annotation.starts_with("ID") ? "SQ" : "ORIGIN") + "\n     MKL\n//\n");
    CHECK(workspace.output_of("for field in name organism gene; do motifgrep names --no-header --field "
                              "$field in; done | cut -f 1") == fields);
}

TEST_CASE("a flat file header keeps all of the description") {
    Workspace const workspace;
    workspace.write("in.dat",
                    "ID   A_B   Reviewed;   3 AA.\nDE   RecName: Full=Globin;\nDE   AltName: Full=Hb;\n"
                    "GN   Name=HBA;\nOS   Homo sapiens (Human).\nSQ\n     MKL\n//\n");
    CHECK(workspace.output_of("motifgrep filter --in header -p Hb in.dat") ==
          ">A_B RecName: Full=Globin; AltName: Full=Hb; OS=Homo sapiens GN=HBA\nMKL\n");
    CHECK(workspace.output_of("motifgrep names --no-header --match exact -p Globin -p Hb in.dat") ==
          "Globin\t1\t1\nHb\t0\t0\n");
    workspace.write(
        "in.gb",
        "LOCUS       AB1\nDEFINITION  A gene.\nSOURCE      x\n  ORGANISM  Mus\nORIGIN\n 1 gat\n//\n");
    CHECK(workspace.output_of("motifgrep filter --in header -p gene in.gb") == ">AB1 A gene\ngat\n");
}

TEST_CASE("flat file entries with a length and no sequence get one warning") {
    std::string const whole = "LOCUS       W   3 bp\nORIGIN\n        1 gat\n//\n";
    auto const [text, warning] = GENERATE_COPY(table<std::string, std::string>({
        {whole + "LOCUS       A   50 bp\nCONTIG      join(X.1:1..50)\n//\n",
         "1 entry, 'A', states a length but has no sequence"},
        {"LOCUS       A   50 bp\nORIGIN\nCONTIG      join(X.1:1..50)\n//\n" + whole +
             "LOCUS       B   9 rc\n//\n",
         "2 entries state a length but have no sequence, the first 'A'"},
        {"ID   A; SV 1; linear; DNA; CON; PRO; 50 BP.\nCO   join(X.1:1..50)\n//\n", "1 entry, 'A',"},
        {whole + "Second part\n" + whole, "skipped 1 line of title between entries"},
        {whole + "LOCUS       A   0 bp\nORIGIN\n//\nLOCUS       B\n//\n", ""},
    }));
    Workspace const workspace;
    workspace.write("in", text);
    std::string const errors = workspace.errors_of("motifgrep count --alphabet dna -p GAT in", 0);
    CHECK_THAT(errors, Catch::Contains(warning));
    CHECK(std::count(errors.begin(), errors.end(), '\n') == (warning.empty() ? 0 : 1));
}

} // namespace motifgrep::test
