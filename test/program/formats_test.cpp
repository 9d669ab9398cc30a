#include "support/workspace.hpp"

#include <catch2/catch.hpp>

namespace motifgrep::test {

TEST_CASE("the user's text stays text in every format") {
    auto const [format, output] = GENERATE(table<std::string, std::string>({
        {"tsv", "record\tpattern\tstrand\tstart\tend\tmismatches\tmatch\tfile\n=a\"\\x01\xFF\xC3\xA9\tx;y,"
                "z\t-\t2\t4\t0\tGGT\ta\\tb\\n\n"},
        {"csv", "record,pattern,strand,start,end,mismatches,match,file\n\"'=a\"\"\1\xFF\xC3\xA9\",\"x;y,z\",-"
                ",2,4,0,GGT,\"a\tb\n\"\n"},
        {"jsonl",
         "{\"record\":\"=a\\\"\\u0001\xEF\xBF\xBD\xC3\xA9\",\"pattern\":\"x;y,z\",\"strand\":\"-\",\"start\":"
         "2,\"end\":4,\"mismatches\":0,\"match\":\"GGT\",\"file\":\"a\\u0009b\\u000a\"}\n"},
        {"bed", "=a\"\\x01\xFF\xC3\xA9\t1\t4\tx;y,z\t0\t-\n"},
        {"gff3", "##gff-version "
                 "3\n%3Da%22%01%FF%C3%A9\tmotifgrep\tsequence_motif\t2\t4\t.\t-\t.\tName=x%3By%2Cz;"
                 "mismatches=0;match=GGT;file=a%09b%0A\n"},
    }));
    Workspace const workspace;
    workspace.write("a\tb\n", ">=a\"\1\xFF\xC3\xA9\nTACC\n");
    workspace.write("list", "x;y,z\tGGT\n");
    CHECK(workspace.output_of("motifgrep locate -f list a?b? --format " + format) == output);
}

TEST_CASE("progress and details go to standard error only") {
    Workspace const workspace;
    std::string const call = "MOTIFGREP_SIMD=scalar motifgrep count -p GAATTC $DATA/lambda.fa.gz";
    Outcome const outcome = workspace.run(call + " --verbose --progress always");
    CHECK(outcome.output == workspace.output_of(call));
    CHECK_THAT(outcome.errors,
               Catch::Contains("instruction set: scalar") &&
                   Catch::Contains("format: FASTA; compression: gzip; alphabet: dna; algorithm: ") &&
                   Catch::Contains("records: 1; residues: 48502; hits: 10") && Catch::Contains("100%") &&
                   Catch::Contains("MB/s  0:00 left"));
    CHECK(workspace.errors_of(call, 0).empty());
}

} // namespace motifgrep::test
