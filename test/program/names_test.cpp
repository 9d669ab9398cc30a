#include "support/workspace.hpp"

#include <catch2/catch.hpp>

namespace motifgrep::test {

TEST_CASE("a name is counted by the rule that is asked for") {
    auto const [arguments, counts] = GENERATE(table<std::string, std::string>({
        {"-p 'protein L3'", "3\t2\n"},
        {"-p 'protein L3' --match substring", "5\t4\n"},
        {"-p 'protein L3' --match exact", "1\t1\n"},
        {"-p 'PROTEIN l3' -i", "4\t3\n"},
        {"-p aa --match substring", "2\t1\n"},
        {"-E -p 'protein L3[0-9]?'", "4\t3\n"},
        {"-E -p 'protein L3.?' --match substring", "5\t4\n"},
        {"-E -p 'protein( L)?'", "5\t4\n"},
        {"-E -p 'protein L\\d+' --match exact -i", "3\t3\n"},
    }));
    Workspace const workspace;
    workspace.write("in",
                    ">a protein L3 OS=Escherichia coli\nMKLE\n>b protein L30 OS=Escherichia coli\nMKLE\n"
                    ">c protein L3-like [x]\1d (protein L3\xE2\x80\x94) [y]\nMKLE\n>e protein "
                    "L3\xCE\xB1\n>aaa Protein L3\nMKLE\n");
    CAPTURE(arguments);
    CHECK(workspace.output_of("motifgrep names --no-header " + arguments + " in | cut -f 2-") == counts);
}

TEST_CASE("an expression reads a header that is no UTF-8") {
    CHECK(
        Workspace{}.output_of(
            R"(printf '>a caf\xe9 kinase\n' | motifgrep names --no-header -E --match exact -p '.*kinase')") ==
        ".*kinase\t1\t1\n");
}

TEST_CASE("L3 is not L30 in real headers") {
    Workspace const workspace;
    std::string const call = "motifgrep names -p '50S ribosomal protein L3' $DATA/proteins.fa.gz";
    CHECK(workspace.output_of(call) == "name\toccurrences\trecords\n50S ribosomal protein L3\t6\t6\n");
    CHECK(workspace.output_of(call + " --match substring --no-header") ==
          "50S ribosomal protein L3\t92\t92\n");
}

TEST_CASE("names are tallied by falling count and then by name") {
    Workspace const workspace;
    workspace.write("in", ">A1.1 kinase [Species a]\1B2.1 ligase [Species b]\nMKLE\n>C3.1 MULTISPECIES: "
                          "kinase [Genus]\nMKLE\n>D4\nM\n>E5 Lyase [Genus]\nM\n");
    Outcome const outcome = workspace.run("motifgrep names in");
    CHECK(outcome.output == "name\tcount\nkinase\t2\nLyase\t1\nligase\t1\n");
    CHECK(outcome.errors == "motifgrep: warning: 1 header with no name was not tallied\n");
    CHECK(workspace.output_of("motifgrep names --no-header --field organism in in") ==
          "Genus\t4\nSpecies a\t2\nSpecies b\t2\n");
}

TEST_CASE("a no-break space ends an id in rows and in pairs") {
    Workspace const workspace;
    workspace.write("1.fa", ">a\xC2\xA0one\nGATTACA\n");
    workspace.write("2.fa", ">a\xC2\xA0two\nCC\n");
    CHECK(workspace.output_of("motifgrep count --no-header -p GATTACA 1.fa") == "a\tGATTACA\t1\t7\t1.fa\n");
    CHECK(workspace.output_of(
              "motifgrep filter -p GATTACA --paired 1.fa 2.fa -o 1.out -O 2.out && cat 2.out") ==
          workspace.read("2.fa"));
}

TEST_CASE("names finds a cut file") {
    Workspace const workspace;
    CHECK_THAT(workspace.errors_of("head -c 9000 $DATA/proteins.fa.gz | motifgrep names", 1),
               Catch::Contains("cut short"));
    CHECK_THAT(workspace.errors_of(R"(printf '@a x\nACGT\n+\nII' | motifgrep names)", 1),
               Catch::Contains("cut short"));
}

} // namespace motifgrep::test
