#include "support/records.hpp"
#include "support/workspace.hpp"

#include <catch2/catch.hpp>
#include <fmt/format.h>

namespace motifgrep::test {

TEST_CASE("filter keeps headers and case and wrapping and qualities") {
    Workspace const workspace;
    workspace.write("in.fa", ">a kinase\nccGAT\ntacAc\nc\n>b Ligase\nCCCC\n>c\n");
    workspace.write("in.fq", "@a x\nGAT\nTACA\n+a x\nABC\nDEFG\n@b\nCC\n+\nII\n");
    workspace.write("in.gb", "LOCUS       AB1\nDEFINITION  A gene.\nORIGIN\n        1 gattaca\n//\n");
    CHECK(workspace.output_of("motifgrep filter -p GATTACA in.fa in.gb") ==
          ">a kinase\nccGAT\ntacAc\nc\n>AB1 A gene\ngattaca\n");
    CHECK(workspace.output_of("motifgrep filter -v -E -p 'GAT+' in.fa") == ">b Ligase\nCCCC\n>c\n");
    CHECK(workspace.output_of("motifgrep filter --circular -p GGGGG -p CAGA in.fq") ==
          "@a x\nGATTACA\n+\nABCDEFG\n");
    CHECK(workspace.output_of("motifgrep filter --in header -i -p ligase in.fa") == ">b Ligase\nCCCC\n");
    CHECK_THAT(workspace.errors_of("motifgrep filter -p GATTACA in.fa in.fq", 1),
               Catch::Contains("both FASTA and FASTQ"));
    CHECK(workspace.run("motifgrep filter --keep-going -p GATTACA in.gb in.fq in.gb").output ==
          repeated(">AB1 A gene\ngattaca\n", 2));
}

TEST_CASE("threads: filter passes long records and many reads through whole") {
    Workspace const workspace;
    workspace.write("in.fa", as_fasta({{"a", repeated("ACGTa", 200'000)}, {"b", "CC"}}, 71));
    CHECK(workspace.run("motifgrep filter -t 3 -v -p TTT in.fa | cmp - in.fa").status == 0);
    CHECK(workspace
              .run("motifgrep filter -t 3 -p N -o out.gz $DATA/reads_1.fq.gz && cmp <(zcat out.gz) <(zcat "
                   "$DATA/reads_1.fq.gz | sed '3~4s/.*/+/')")
              .status == 0);
    CHECK(compression_of(workspace.read("out.gz")) == Compression::bgzf);
    CHECK(workspace.errors_of("motifgrep count -p A out.gz", 0).empty());
}

TEST_CASE("threads: mates of unequal length may come through pipes from one writer") {
    Workspace const workspace;
    CHECK(workspace.output_of(R"(mkfifo a b; awk 'BEGIN { long = sprintf("%0300d", 0); gsub(/0/, "C", long)
 for (i = 0; i < 30000; ++i) { print "@r\nGATTACAT\n+\nIIIIIIII" > "a"; print "@r\n" long "\n+\n" long > "b" } }' &
 timeout 60 motifgrep filter -t 2 -p GAT --paired a b -o o1 -O o2 && wc -l < o2)") == "120000\n");
}

TEST_CASE("threads: a pair is kept if either mate has a hit") {
    Workspace const workspace;
    constexpr std::size_t times = 9000;
    workspace.write("r1", repeated(as_fastq({{"a/1", "GATTACA"}, {"b/1", "CC"}, {"c 1", "CC"}}), times));
    workspace.write(
        "r2", repeated(as_fastq({{"a/2", "CCCCCCCCCCCCCCCCCC"}, {"b/2", "TGTAATC"}, {"c 2", "GG"}}), times));
    std::string const call =
        std::string{"motifgrep filter -p GATTACA -o o1 -O o2 -t "} + GENERATE("1", "2", "5") + " --paired ";
    REQUIRE(workspace.run(call + "r1 r2").status == 0);
    CHECK((workspace.read("o1") == repeated(as_fastq({{"a/1", "GATTACA"}, {"b/1", "CC"}}), times)));
    CHECK((workspace.read("o2") ==
           repeated(as_fastq({{"a/2", "CCCCCCCCCCCCCCCCCC"}, {"b/2", "TGTAATC"}}), times)));
    REQUIRE(workspace.run(call + "r1 r2 -v").status == 0);
    CHECK((workspace.read("o2") == repeated(as_fastq({{"c 2", "GG"}}), times)));

    REQUIRE(workspace.run("rm o1 o2; head -8 r2 > short; tail -n +5 r2 > shifted").status == 0);
    CHECK_THAT(workspace.errors_of(call + "r1 short", 1), Catch::Contains("short: it ends after record 2"));
    CHECK_THAT(workspace.errors_of(call + "short r1", 1), Catch::Contains("short: it ends after record 2"));
    CHECK_THAT(workspace.errors_of(call + "r1 shifted", 1),
               Catch::Contains("record 1 is 'b/2', but its mate in r1 is 'a/1'"));
    CHECK(workspace.files() == std::vector<std::string>{"r1", "r2", "shifted", "short"});
}

TEST_CASE("threads: --split gives each name the reads that locate --best gives it, in order") {
    Workspace const workspace;
    workspace.write("b.tsv", "a\tGATCGGAA\nb\tTTAGGCAT\nc\tCCATTGAC\n");
    std::string const search = " --best -m 1 -f b.tsv $DATA/reads_1.fq.gz 2>/dev/null";
    REQUIRE(workspace.run("motifgrep filter -t 4 --split -o '{name}.fq.gz'" + search).status == 0);
    for (std::string const name : {"a", "b", "c"}) {
        std::string const ids =
            workspace.output_of("zcat " + name + ".fq.gz | awk 'NR % 4 == 1 { print $1 }'");
        CHECK(ids.size() > 1000);
        CHECK(ids == workspace.output_of(fmt::format(
                         R"(motifgrep locate{} | awk '$2 == "{}" {{ print "@" $1 }}')", search, name)));
    }
    CHECK(workspace.output_of("zcat *.fq.gz | wc -l") == "8000\n");
}

TEST_CASE("threads: a fault in either mate file ends the search of both") {
    Workspace const workspace;
    std::string const reads = repeated(as_fastq({{"a", "GATTACA"}}), 200'000);
    workspace.write("whole", reads);
    workspace.write("late", reads.substr(0, reads.size() / 2) + "oops\n" + reads);
    workspace.write("early", "@a\nGATTACA\n+\nII\n");
    std::string const call = std::string{"timeout 120 motifgrep filter -p GAT -o o1 -O o2 -t "} +
                             GENERATE("1", "4") + " --paired ";
    for (std::string const files : {"whole late", "late whole"})
        CHECK_THAT(workspace.errors_of(call + files, 1),
                   Catch::Contains("late: line 400001: record 'a' is followed by 'oops'"));
    // The shell holds the pipe open, and writes nothing.
    CHECK_THAT(workspace.errors_of(
                   "mkfifo idle; exec 3<> idle; " + call + "early idle; status=$?; rm idle; exit $status", 1),
               Catch::Contains("early: line 4"));
    CHECK(workspace.files() == std::vector<std::string>{"early", "late", "whole"});
}

TEST_CASE("threads: interleaved mates stay together across batches") {
    Workspace const workspace;
    std::string all;
    std::string with_hit;
    std::string without_hit;
    for (std::size_t number = 0; number < 30'000; ++number) {
        // Some mates are longer than a chunk, and so alone in their batch.
        std::string const filler(number % 5000 < 2 ? 200'000 : 1 + number % 37, 'C');
        std::string const id = std::to_string(number);
        std::string const pair = as_fastq({{id + "/1", number % 3 == 0 ? filler + "GATTACA" : filler},
                                           {id + "/2", number % 7 == 0 ? "TGTAATC" + filler : filler}});
        all += pair;
        (number % 3 == 0 || number % 7 == 0 ? with_hit : without_hit) += pair;
    }
    workspace.write("in.fq", all);
    std::string const call =
        std::string{"motifgrep filter --interleaved -p GATTACA in.fq -t "} + GENERATE("1", "2", "5");
    CHECK((workspace.output_of(call) == with_hit));
    CHECK((workspace.output_of(call + " -v") == without_hit));
}

} // namespace motifgrep::test
