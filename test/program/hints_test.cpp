#include "support/text.hpp"
#include "support/workspace.hpp"

#include <catch2/catch.hpp>

namespace motifgrep::test {
namespace {

constexpr std::string_view hint_sequence = ">s\nGATCTTGAATTCAAAGGTCTCTTGAATTCGGTCTCTTGAATTCCCGGTCTCTGATCAA\n";

std::string matches_for(Workspace const& workspace, std::string const& arguments) {
    return workspace.output_of("motifgrep locate --no-header --strand plus " + arguments +
                               " in | cut -f 4,7 | tr '\\t\\n' ': '");
}

} // namespace

TEST_CASE("each way to write a form of several meanings finds that meaning") {
    auto const [pattern, results] = GENERATE(table<std::string, std::vector<std::string>>({
        {"^GATC", {"1:GATC 53:GATC ", "1:GATC "}},
        {"3'-AACTAG-5'", {"53:GATCAA ", ""}},
        {"TTCGG+TCTC",
         {"18:TCTC 27:TTCGG 32:TCTC 48:TCTC ", "27:TTCGGTCTC 27:TTCGGTCTCTTGAATTCCCGGTCTC ", "27:TTCGGTCTC ",
          "27:TTCGGTCTC ", "27:TTCGGTCTC "}},
        {"CAA/GGT", {"12:CAA 16:GGT 30:GGT 46:GGT 56:CAA ", "", ""}},
        {"TTCN*GGTCTCTG",
         {"10:TTCAAAGGTCTCTTGAATTCGGTCTCTTGAATTCCCGGTCTCTG 27:TTCGGTCTCTTGAATTCCCGGTCTCTG "
          "41:TTCCCGGTCTCTG ",
          ""}},
    }));
    Workspace const workspace;
    workspace.write("in", hint_sequence);
    std::string const message = workspace.errors_of("motifgrep locate -p \"" + pattern + "\" in", 2);
    CAPTURE(message);
    std::vector<std::string> found;
    for (std::string_view const line : split(message, "\n"))
        if (line.starts_with("    "))
            found.push_back(matches_for(workspace, std::string{line.substr(line.find(": -") + 2)}));
    CHECK(found == results);
}

TEST_CASE("a hint that is followed leads to the hits that were meant") {
    auto const [wrong, hint, followed, matches] =
        GENERATE(table<std::string, std::string, std::string, std::string>({
            {"-p GATCTT,GATCAA", "repeat -p", "-p GATCTT -p GATCAA", "1:GATCTT 53:GATCAA "},
            {"-p TTCN2GG", "written N(2)", "-p 'TTCN(2)GG'", "41:TTCCCGG "},
            {"-p 'CAA$'", "written >", "-p 'CAA>'", "56:CAA "},
            {"-p 'GATCN.'G", "add -E, and write a dot in place of N", "-E -p GATC..G", "1:GATCTTG "},
            {"-p 'GATCA*'", "add -E", "-E -p 'GATCA*'", "1:GATC 53:GATCAA "},
            {"-E -p 'TTCx(2)GG'", "leave out -E", "-p 'TTCx(2)GG'", "41:TTCCCGG "},
            {"-E -p 'CAA^AGG'", "leave out -E", "-p 'CAA^AGG'", "12:CAAAGG "},
            {"-E -p 'TTC.{,2}GG'", "write {0,2}", "-E -p 'TTC.{0,2}GG'", "27:TTCGG 41:TTCCCGG "},
            {"-E -p '<GA.C'", "written ^", "-E -p '^GA.C'", "1:GATC "},
            {"-E -p 'GATCRA'", "write [AG]", "-E -p 'GATC[AG]A'", "53:GATCAA "},
            {"-E -p GANCAA", "write a dot", "-E -p GA.CAA", "53:GATCAA "},
            {"-p 'TC(2)'", "write (TC)2", "-p '(TC)2'", "18:TCTC 32:TCTC 48:TCTC "},
            {"-p '(TC){2,5}'", "write -E -p '(TC){2,5}'", "-E -p '(TC){2,5}'", "18:TCTC 32:TCTC 48:TCTC "},
            {"-p FGLL", "add --translate", "--translate -p FGLL", "27:FGLL "},
        }));
    Workspace const workspace;
    workspace.write("in", hint_sequence);
    CAPTURE(wrong);
    CHECK_THAT(workspace.run("motifgrep locate " + wrong + " in").errors, Catch::Contains(hint));
    CHECK(matches_for(workspace, followed) == matches);
}

} // namespace motifgrep::test
