#include "support/workspace.hpp"

#include <catch2/catch.hpp>
#include <re2/re2.h>

namespace motifgrep::test {

using Catch::Contains;

namespace {

/// The page of a call, from below the command line.
std::string page_of(Workspace const& workspace, std::string const& arguments, int status = 0) {
    REQUIRE(workspace.run("motifgrep " + arguments + " --report page.html").status == status);
    std::string const page = workspace.read("page.html");
    return page.substr(page.find("<main>"));
}

/// What lies between `from` and the next `until`.
std::string part_of(std::string const& page, std::string const& from, std::string const& until) {
    std::size_t const begin = page.find(from);
    REQUIRE(begin != std::string::npos);
    return page.substr(begin, page.find(until, begin) - begin);
}

/// A letter of a logo, in the units of its drawing.
struct Glyph {
    double place = 0;
    double height = 0;
    char letter = 0;
};

std::vector<Glyph> glyphs_in(std::string const& html) {
    std::vector<Glyph> glyphs;
    re2::StringPiece rest{html};
    for (Glyph glyph; RE2::FindAndConsume(&rest, R"(translate\((\S+) \S+\)scale\(\S+ (\S+)\)'>(.)<)",
                                          &glyph.place, &glyph.height, &glyph.letter);)
        glyphs.push_back(glyph);
    return glyphs;
}

std::string letters_of(std::vector<Glyph> const& glyphs) {
    std::string letters;
    for (Glyph const& glyph : glyphs)
        letters += glyph.letter;
    return letters;
}

std::string read_of(std::string const& letters) {
    return "@read\n" + letters + "\n+\n" + std::string(letters.size(), 'I') + "\n";
}

/// A different word of eight letters for each number, without T so that none is found on the minus strand.
std::string word(unsigned number) {
    std::string letters = "A";
    for (; letters.size() < 8; number /= 3)
        letters += std::string_view{"ACG"}[number % 3];
    return letters;
}

} // namespace

TEST_CASE("report: strands and errors and letters and first hits") {
    Workspace const workspace;
    workspace.write("in.fa", ">one\nGATTACACCCGATTACTCCCTGTAATC\n>two\nCCCC\n");
    std::string const page = page_of(workspace, "locate -m 1 -p GATTACA -p GGGAGAGAG in.fa");
    CHECK_THAT(page, Contains("<b>2</b>records, 1 with a hit") && Contains("3 hits in 1 record<") &&
                         Contains("plus: <b>2</b> (66.7%)") && Contains("minus: <b>1</b> (33.3%)") &&
                         Contains("0: <b>2</b> (66.7%)") && Contains("1: <b>1</b> (33.3%)") &&
                         Contains("<td>one<td>GATTACA<td>-<td>21<td>27<td>0<td><code>GATTACA</code>"));
    CHECK_THAT(part_of(page, "Patterns with no hit", "</section>"),
               Contains("<li>GGGAGAGAG") && !Contains("GATTACA"));
    // The last place has 2 - H(1/3) = 1.08 bits of the 2 that the first has: a third T and two thirds A.
    std::vector<Glyph> const logo = glyphs_in(part_of(page, "<h3>GATTACA", "</article>"));
    REQUIRE(letters_of(logo) == "GATTACTA");
    CHECK(logo[6].height / logo[0].height == Approx(1.0817 / 3 / 2).margin(0.002));
    CHECK(logo[7].height / logo[0].height == Approx(1.0817 / 3).margin(0.002));
    CHECK((logo[6].place == logo[7].place && logo[5].place < logo[6].place));
}

TEST_CASE("report: a logo takes hits of one length") {
    Workspace const workspace;
    workspace.write("in.fa", ">a\nMCLHE\n>b\nMCLLHE\n>c\nMCLLHE\n");
    for (std::string const pattern : {"-p 'C-x(1,2)-H'", "-E -p 'CL+H'"}) {
        std::string const page = page_of(workspace, "locate --alphabet protein in.fa " + pattern);
        CHECK_THAT(page, Contains("from 2 of the hits, 4 letters long") && Contains("<title>3: 1</title>") &&
                             !Contains("minus:"));
        CHECK(letters_of(glyphs_in(page)) == "CLLH");
    }
    workspace.write("in.fa", ">a\nGATCGCTA\n>b\nGATGCTA\n>c\nGATCCTA\n");
    CHECK_THAT(page_of(workspace, "locate -k 1 --strand plus -p GATCGCTA in.fa"),
               Contains("from 1 of the hits, 8 letters long"));
}

TEST_CASE("threads: the report shows densities and escapes text") {
    Workspace const workspace;
    workspace.write("in.fa",
                    "><script> <b>kinase\n" + std::string(400'000, 'C') + repeated("GATTACA", 1234) + "\n");
    workspace.write("m.jaspar", ">M<1> <i>gene\nA [9 0 0]\nC [0 0 0]\nG [0 0 0]\nT [0 9 9]\n");
    std::string const call = "locate -t 3 -p GATTACA -p AGATCGGAAGAGC in.fa $DATA/reads_1.fq.gz";
    CHECK((workspace.output_of("motifgrep " + call + " --report page.html") ==
           workspace.output_of("motifgrep " + call)));
    std::string const page = page_of(workspace, call);
    CHECK_THAT(page, Contains("<td>in.fa<td>1,234<td>1<td>408,638") && Contains("<b>&#60;script&#62;</b>") &&
                         !Contains("<script") && !Contains("http"));
    CHECK_THAT(part_of(page, "<h3>GATTACA", "</article>"),
               Contains("<title>407,553 to 408,638: 155</title>"));
    CHECK_THAT(page_of(workspace, "count --matrix m.jaspar --p-value 0.02 in.fa"),
               Contains("<h3>M&#60;1&#62; <em>&#60;i&#62;gene</em>"));
    CHECK_THAT(page_of(workspace, "names in.fa in.fa"), Contains("<td>&#60;b&#62;kinase<td>2"));
}

TEST_CASE("threads: the report measures from both ends of reads that span batches") {
    Workspace const workspace;
    std::string const middle(1'500'000, 'C');
    workspace.write("in.fq", read_of("CCCGATTACA" + middle) + read_of(middle + "GATTACACCCCC") +
                                 read_of("GATTACA" + middle + "AAGGAAG") + read_of("CCCC"));
    std::string const page = page_of(workspace, "count -t 3 --best -p GATTACA -p AAGGAAG in.fq");
    CHECK_THAT(page, Contains(">assigned: <b>2</b> (50.0%)") && Contains("ambiguous: <b>1</b> (25.0%)") &&
                         Contains("unassigned: <b>1</b> (25.0%)"));
    CHECK_THAT(part_of(page, "Distance from the start", "</figure>"),
               Contains("1 hit within") && Contains("<title>3: 1</title>"));
    CHECK_THAT(part_of(page, "Distance from the end", "</figure>"),
               Contains("1 hit within") && Contains("<title>5: 1</title>"));
}

TEST_CASE("threads: the report is the same when every letter is a hit") {
    Workspace const workspace;
    workspace.write("in.fq", read_of(std::string(1'000'000, 'A')));
    std::string const page = page_of(workspace, "count -t 1 -p AA in.fq in.fq");
    CHECK((page == page_of(workspace, "count -t 4 -p AA in.fq in.fq")));
    CHECK_THAT(page, Contains("1,999,998 hits in 2 records") && Contains("from 100,000 of the hits") &&
                         Contains("from the end <em>400 hits within 200"));
}

TEST_CASE("report: a pattern that leads late says so and a file that fails leaves no trace") {
    Workspace const workspace;
    std::string list;
    std::string reads;
    std::string other_reads;
    for (unsigned number = 0; number < 300; ++number) {
        list += word(number) + "\n";
        reads += read_of(word(number));
        other_reads += repeated(read_of(word(299 - number)), 100);
    }
    workspace.write("list", list);
    workspace.write("a.fq", reads + repeated(read_of(word(299)), 9));
    workspace.write("b.fq", repeated(read_of(word(0)), 3));
    workspace.write("bad.fq", repeated(other_reads, 4) + "@cut\nACGT\n");
    std::string const call = "count --by pattern --keep-going --strand plus -f list ";
    std::string const page = page_of(workspace, call + "a.fq b.fq");
    CHECK_THAT(page, Contains("10 hits in 10 records; the plots cover the last 9,") &&
                         Contains("plus: <b>312</b>") &&
                         Contains("<td>a.fq<td style='--heat:1.00'>10<td style='--heat:0.10'>1<") &&
                         Contains("<td>b.fq<td style='--heat:0.00'>0<td style='--heat:0.30'>3<"));
    std::string const survived = page_of(workspace, call + "bad.fq a.fq bad.fq b.fq", 1);
    CHECK((part_of(survived, "<h2>All hits", "</main>") == part_of(page, "<h2>All hits", "</main>")));
}

TEST_CASE("report: the lengths of products") {
    Workspace const workspace;
    workspace.write("in.fa", ">a\nGATTACACCCTTGGTTG\n>b\nGATTACACCCCCTTGGTTG\n>c\nGATTACACCCCCTTGGTTG\n");
    CHECK_THAT(
        part_of(page_of(workspace, "amplicon -F GATTACA -R CAACCAA in.fa"), "Product length", "</figure>"),
        Contains("<em>17 to 19") && Contains("<title>17: 1</title>") && Contains("<title>19: 2</title>"));
}

} // namespace motifgrep::test
