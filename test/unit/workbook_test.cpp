#include "input/tables/cells.hpp"
#include "input/tables/workbook.hpp"
#include "support/fault.hpp"
#include "support/random.hpp"
#include "support/workbook.hpp"
#include "support/workspace.hpp"

#include <catch2/catch.hpp>
#include <fmt/format.h>

namespace motifgrep::test {
namespace {

std::string for_xml(std::string_view text) {
    std::string escaped;
    for (char const letter : text)
        escaped += is_one_of(letter, "<>&") ? fmt::format("&#{};", byte_of(letter)) : std::string{letter};
    return escaped;
}

std::string inline_rows(std::vector<Cells> const& rows) {
    std::string xml;
    for (Cells const& row : rows) {
        xml += "<row>";
        for (std::string const& cell : row)
            xml += R"(<c t="inlineStr"><is><t>)" + for_xml(cell) + "</t></is></c>";
        xml += "</row>";
    }
    return xml;
}

std::string workbook_of(std::vector<Cells> const& rows) {
    return zip_of(workbook_parts({{"Sheet1", inline_rows(rows)}}));
}

/// Writes cells in all the ways that a workbook may hold them.
struct RandomWorksheet {
    std::string rows;
    std::string shared;
    std::size_t shared_count = 0;

    void add_cell(Random& random, std::string const& place, std::string_view text) {
        std::string const runs = fmt::format("<r><t>{}</t></r><r><t>{}</t></r><rPh><t>sound</t></rPh>",
                                             for_xml(text.substr(0, 1)), for_xml(text.substr(1)));
        switch (random.below(3)) {
        case 0: rows += fmt::format(R"(<x:c r="{}" t="inlineStr"><x:is>{}</x:is></x:c>)", place, runs); break;
        case 1:
            rows += fmt::format(R"(<c r="{}" t="str"><f>A1</f><v>{}</v></c>)", place, for_xml(text));
            break;
        default:
            shared += "<si>" + runs + "</si>";
            rows += fmt::format("<c r=\"{}\" t=\"s\">\n <v>{}</v>\n</c>", place, shared_count++);
        }
    }
};

} // namespace

TEST_CASE("a worksheet of random cells gives each in its row and column") {
    for (std::uint64_t seed = 0; seed < seed_count(200); ++seed) {
        Random random{seed};
        std::vector<Cells> table(random.between(1, 30));
        RandomWorksheet sheet;
        for (std::size_t row = 0; row < table.size(); ++row) {
            if (row + 1 != table.size() && random.one_in(4))
                continue;
            sheet.rows += fmt::format(R"(<row r="{}">)", row + 1);
            for (std::size_t column = random.below(3);
                 table[row].empty() || (column < 52 && !random.one_in(4)); column += random.between(1, 20)) {
                table[row].resize(column + 1);
                table[row][column] =
                    random.letters("#AC\"<&,;(", 1) + random.letters("AC \",;()", random.below(6)) + 'x';
                sheet.add_cell(random,
                               fmt::format("{}{:c}{}", column < 26 ? "" : "A",
                                           static_cast<char>('A' + column % 26), row + 1),
                               table[row][column]);
            }
            sheet.rows += "</row>";
        }
        std::string const text =
            read_workbook(zip_of(workbook_parts({{"S", sheet.rows}}, sheet.shared))).text;
        std::vector<Cells> found;
        for (std::string_view rest = text; !rest.empty();)
            found.push_back(cells_of(take_line(rest), '\t'));
        CAPTURE(seed, text);
        REQUIRE(found == table);
    }
}

TEST_CASE("the first visible worksheet with content is read, and the others are named") {
    Worksheet const sheet = read_workbook(zip_of(workbook_parts({{"Blank", "<row><c/></row>"},
                                                                 {".Lists", inline_rows({{"x"}})},
                                                                 {"Primers", inline_rows({{"a\nb", "GATC"}})},
                                                                 {"Spare", ""},
                                                                 {"Probes", inline_rows({{"y"}})}})));
    CHECK(sheet.text == "a b\tGATC\n");
    CHECK_THAT(sheet.warning.value(),
               Catch::StartsWith("only the worksheet 'Primers' was read, and not 'Probes';"));
}

TEST_CASE("a formula with no result is not taken for an empty cell") {
    CHECK(read_workbook(
              zip_of(workbook_parts(
                  {{"S", R"(<row><c><f>B2</f><v/></c><c t="str"><f>B3</f><v/></c><c><v>7</v></c></row>)"}})))
              .text == "=B2\t\t7\n");
}

TEST_CASE("a workbook that is cut or changed anywhere is refused or read as it was") {
    std::string const whole = workbook_of({{"a", "GAATTC"}, {"b", "GGATCC"}});
    for (std::size_t place = 0; place < whole.size(); ++place) {
        std::string changed = whole;
        changed[place] ^= 0x10;
        for (std::string const& bytes : {whole.substr(0, place), changed}) {
            CAPTURE(place, bytes.size());
            std::string outcome;
            try {
                outcome = read_workbook(bytes).text;
            } catch (Fault const& fault) {
                outcome = fault.what();
            }
            CHECK_THAT(outcome, Catch::Equals("a\tGAATTC\nb\tGGATCC\n") || Catch::Contains("workbook"));
        }
    }
}

TEST_CASE("a workbook that would take too much memory is refused") {
    std::string bytes = workbook_of({{"GATC"}});
    // The size of the first member, in the list of contents.
    bytes.replace(bytes.find("PK\1\2") + 24, 4, "\1\1\1\x20");
    CHECK_THROWS_WITH(read_workbook(bytes), Catch::Contains("limit of 512 MiB"));
    ZipMembers parts = workbook_parts({{"S", ""}});
    parts[0].second = R"(<!DOCTYPE sst [<!ENTITY a "aaaa">]><sst>&a;</sst>)";
    CHECK_THROWS_WITH(read_workbook(zip_of(parts)), Catch::Contains("document type"));
    for (auto const& [rows, cause] : {std::pair<std::string, std::string>{R"(<row r="2000000"/>)", "rows"},
                                      {R"(<row><c r="ZZZZZZZZZZZZZZZ1"/></row>)", "columns"},
                                      {repeated("<a>", 200), "nested"}})
        CHECK_THROWS_WITH(read_workbook(zip_of(workbook_parts({{"S", rows}}))), Catch::Contains(cause));
}

TEST_CASE("a workbook serves for patterns, primers, ids, regions and matrices") {
    Workspace const workspace;
    workspace.write("s.fa", ">s\nTTGATTACAGGCCCCCTGACTGCATT\n>#2,b\nGATC\n");
    auto const with = [&](std::vector<Cells> const& rows, std::string const& call) {
        workspace.write("book", workbook_of(rows));
        return workspace.output_of("motifgrep " + call + " s.fa");
    };
    CHECK(with({{"Name", "Sequence", "Tm"}, {"#1", "GAT-N(2,4)-CAGG", "58.5"}},
               "count --no-header --by pattern -f book") == "#1\t1\t1\n");
    CHECK(with({{"v4", "GATTACAGG", "ATGCAGTCA"}}, "amplicon --format bed --primers - <book") ==
          "s\t2\t25\tv4\t0\t+\n");
    CHECK(with({{"#2,b", "a note"}}, "filter --in id -f book") == ">#2,b\nGATC\n");
    CHECK(with({{"s", "0", "1E1"}}, "locate --format bed -p GATTACA --regions book") ==
          "s\t2\t9\tGATTACA\t0\t+\n");
    CHECK(with({{"A", "0", "9", "0"}, {"C", "0", "0", "0"}, {"G", "9", "0", "0"}, {"T", "0", "0", "9"}},
               "count --no-header --by pattern --strand plus --min-score 5 --matrix book") == "book\t2\t2\n");
    workspace.write("book",
                    zip_of(workbook_parts({{"A", inline_rows({{"s"}})}, {"B", inline_rows({{"t"}})}})));
    CHECK_THAT(workspace.errors_of("motifgrep filter --in id -f book s.fa", 0),
               Catch::Contains("book: only the worksheet 'A'"));
    workspace.write("book", zip_of({{"word/document.xml", ""}}));
    CHECK_THAT(workspace.errors_of("motifgrep count -f book s.fa", 2), Catch::Contains("a Word document"));
}

} // namespace motifgrep::test
