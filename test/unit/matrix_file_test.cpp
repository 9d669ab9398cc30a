#include "pattern/matrix/load_matrices.hpp"
#include "support/random.hpp"
#include "support/workspace.hpp"

#include <catch2/catch.hpp>
#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>

namespace motifgrep::test {
namespace {

using MatrixColumns = std::vector<BaseValues>;

MatrixFile matrix_file_of(std::string_view content) {
    Workspace const workspace;
    return read_matrix_file(workspace.write("M1.pfm", content));
}

std::vector<CountMatrix> matrices_in(std::string_view content) {
    return matrix_file_of(content).matrices;
}

/// How a format is written. `{0}` stands for the id, `{1}` for the width, and a space for the separator.
struct MatrixStyle {
    std::string above;
    bool has_base_rows = false;
    std::string row_start; ///< With `{0}` for the base or the position.
    std::string row_end;
    std::string below;
    bool has_probabilities = false;
    std::string order = "ACGT";
};

std::string written(CountMatrix const& matrix, MatrixStyle const& style) {
    std::size_t const width = matrix.columns.size();
    std::string text = fmt::format(fmt::runtime(style.above), matrix.id, width);
    for (std::size_t row = 0; row < (style.has_base_rows ? 4 : width); ++row) {
        std::vector<double> numbers;
        for (std::size_t cell = 0; cell < (style.has_base_rows ? width : 4); ++cell) {
            std::size_t const base =
                std::string_view{"ACGT"}.find(style.order[style.has_base_rows ? row : cell]);
            numbers.push_back(matrix.columns[style.has_base_rows ? cell : row][base] /
                              (style.has_probabilities ? 20 : 1));
        }
        std::string const label = style.has_base_rows ? style.order.substr(row, 1) : std::to_string(row + 1);
        text += fmt::format(fmt::runtime(style.row_start), label) +
                fmt::format("{}{}\n", fmt::join(numbers, " "), style.row_end);
    }
    return text + style.below;
}

/// Of 20 sites, in shares that a double holds exactly.
CountMatrix random_sites(Random& random, std::string const& id, std::size_t width) {
    CountMatrix matrix{.id = id, .columns = MatrixColumns(width)};
    for (BaseValues& column : matrix.columns)
        for (std::size_t share = 0; share < 16; ++share)
            column[random.below(4)] += 1.25;
    return matrix;
}

} // namespace

TEST_CASE("each kind of matrix file gives the same counts") {
    auto const content = GENERATE(
        as<std::string>{}, ">M1\tname\nA  [ 10 0 ]\nC  [ 5 0 ]\nG  [ 5 0 ]\nT  [ 0 20 ]\n",
        ">M1 name\r\nU [0 20]\r\nA [10 0]\r\nC [5 0]\r\nG [5 0]", "10 0\n5 0\n5.0 0\n0 20\n",
        "A,10,0\nC,5,0\nG, 5, 0\nT,0,20\n",
        "MEME version 4\nALPHABET= ACGU\nMOTIF M1 name\nletter-probability matrix:\n0.5 0.25 0.25 0\n0 0 0 "
        "1\nURL x\n",
        "*****\nMEME - Motif discovery tool\nMOTIF M1 width = 2\nlog-odds matrix: alength= 4 w= 2\n1 2 3 "
        "4\n1 2 3 4\n"
        "letter-probability matrix: alength= 4 w= 2 nsites= 20 E= 1e-9\n 0.5 0.25 0.25 0\n 0 0 0 1\n-----\n",
        ">AT\tM1\t3.5\t-1e2\t0\tT:1,B:2\n0.5\t0.25\t0.25\t0\n0\t0\t0\t1\n",
        "VV release 1\nXX\n//\nID M1\nXX\nP0 A C G T\n01 10 5 5 0 V\n02 0 0 0 20 T\nXX\nBA 20 sites\n//\n",
        "DE M1 family\n0 10 5 5 0 V\n1 0 0 0 20 T\nXX\n",
        "Pos\tA\tC\tG\tU\n1\t0.5\t0.25\t0.25\t0\n2\t0\t0\t0\t1\n",
        "Protein: M1\tSeed k-mer: AT\nA:\t0.5\t0\nC:\t0.25\t0\nG:\t0.25\t0\nT:\t0\t1\n",
        "# Motif: AT\n1\tM1\t0.4\n\nEnrichment score matrix\n\nA: -1 1\nC: 1 1\nG: 1 1\nT: 1 "
        "1\n\nProbability matrix\n\nA: 0.5 0\nC: 0.25 0\nG: 0.25 0\nT: 0 1\n",
        "> M1\n10 5 5 0\n0 0 0 20\n", "0.5 0.25 0.25 0\n0 0 0 1\n", "1 10 5 5 0\n2 0 0 0 20\n",
        "t g a c\n0 5 10 5\n20 0 0 0\n", "T,G,Pos,C,A,note\n0,5,1,5,10,ok\n20,0,2,0,0,ok\n",
        ",A,C,G,T,best\n1,10,5,5,0,A\n2,0,0,0,20,T\n", "site A C G T\n-1 10 5 5 0\n1 0 0 0 20\n",
        "\"\",\"A\",\"C\",\"G\",\"T\"\n\"1\",10,5,5,0\n\"2\",0,0,0,20\n",
        "sep=;\nTable 2 of the paper;;\n;;\n;1;2\nA;10;0\nC;5;0\nG;5;0\nT;0;20\n;;\n",
        "\">M1\",\"name, long\",,\n10,5,5,0\n0,0,0,20\xC2\xA0\n");
    CAPTURE(content);
    std::vector<CountMatrix> const matrices = matrices_in(content);
    REQUIRE(matrices.size() == 1);
    CHECK(matrices[0].id == "M1");
    CHECK(matrices[0].columns == std::vector<BaseValues>{{10, 5, 5, 0}, {0, 0, 0, 20}});
}

TEST_CASE("a malformed matrix is refused with its line") {
    auto const [content, message] = GENERATE(table<std::string, std::string>({
        {">M\nA [1 2]\nC [1]\nG [1 2]\nT [1 2]\n", "line 3: 1 counts, but the first row has 2"},
        {">M\nA [1]\nC [-1]\nG [1]\nT [1]\n", "line 3: expected a number of 0 or more"},
        {">M\nA [1]\nC [nan]\nG [1]\nT [1]\n", "line 3: expected a number"},
        {">M\nA [1]\nC [1]\nD [1]\nE [1]\n", "line 4: a row for 'D'"},
        {">M\nA [1]\nA [1]\nG [1]\nT [1]\n", "line 3: a second row"},
        {">M\nA [1]\nC [1]\n>N\n", "line 4: matrix 'M' has 2 rows"},
        {"A;0,5;9,5\n", "line 1: a comma inside a number"},
        {"1\n1\n1\n1\n1\n", "line 5: a fifth row"},
        {"MEME version 4\nALPHABET= ACDEFGHIKLMNPQRSTVWY\n", "line 2: the alphabet is"},
        {"MOTIF a\nletter-probability matrix: w= 2\n1 0 0 0\n", "line 3: motif 'a' has 1 rows"},
        {"MOTIF a\nletter-probability matrix:\n1 1 0 0\n", "line 3: the probabilities"},
        {"MOTIF a\nMOTIF b\n", "line 2: motif 'a' has no letter-probability matrix"},
        {">M\n0.2 -0.1 1 0\n1 1 1 1\n1 1 1 1\n1 1 1 1\n",
         "line 2: expected a number of 0 or more, not '-0.1': log-odds"},
        {"MOTIF a\nlog-odds matrix:\n1 -2 3 4\n",
         "line 3: motif 'a' has no letter-probability matrix: log-odds"},
        {"MEME version 4\n", "line 1: this MEME file has no MOTIF"},
        {"ID a\nP0 A C G T\n01 1 2 3 4\n03 1 2 3 4\n//\n", "line 4: a row for position '03'"},
        {"ID a\nP0 A C D E F\n01 1 2 3 4 5\n//\n", "line 2: the header row is"},
        {"Pos A C G T\n", "line 1: matrix 'M1' has no rows"},
        {"Pos A C G T\n1 1 0 0 0\nPos A C G T\n1 1 0 0 0\n", "line 3: another matrix begins with no name"},
        {">M\n1 2 3 4\n1 2 3\n", "line 3: 3 cells in a row"},
        {">M\n1 2 3 4\nNA NA NA NA\n1 2 3 4\n", "line 3: expected a number of 0 or more, not 'NA'"},
        {">M\n1 2 3 4\n#DIV/0! #DIV/0! #DIV/0! #DIV/0!\n", "line 3: expected a number"},
        {">M\n1 2 3 4\n- - - -\n1 2 3 4\n", "line 3: expected a row of numbers"},
        {"1 2 3 4\n1 2 3 4\n\n1 2 3 4\n1 2 3 4\n1 2 3 4\n", "line 4: an empty row"},
        {"A,1,,2\n", "line 1: an empty cell"},
        {"1 2 3 4\nthe end\n", "line 2: the text 'the end' belongs to no matrix"},
        {"1 AT 0.4\nEnrichment score matrix\nA: 1\n",
         "line 3: motif 'AT' has scores, but no probability matrix"},
        {"", "line 1: the file is empty"},
        {"Pos A C G T\n1 5 5 5\n", "line 2: 4 cells in a row, not 5"},
        {"1 9 0 0\n2 9 0 0\n3 9 0 0\n4 9 0 0\n5 9 0 0\n6 9 0 0\n",
         "line 1: the first column numbers the positions"},
        {"some words\n", "line 1: this is not a JASPAR"},
    }));
    CHECK_THROWS_WITH(matrices_in(content), Catch::Contains("M1.pfm: " + message));
}

TEST_CASE("each kind of matrix file gives its id and name") {
    auto const [content, id, name] = GENERATE(table<std::string, std::string, std::string>({
        {">MA1.1\tCTCF\n1\n2\n3\n4\n", "MA1.1", "CTCF"},
        {">TATA box 2\nA 1 2 3 4\nC 1 2 3 4\nG 1 2 3 4\nT 1 2 3 4\n", "TATA", "box 2"},
        {"MOTIF MA1.1 CTCF\nletter-probability matrix:\n1 0 0 0\n", "MA1.1", "CTCF"},
        {">A\tOct4(POU,Homeobox)/ES cells/Homer\t7\n1\t0\t0\t0\n", "Oct4(POU,Homeobox)/ES cells/Homer",
         "Oct4"},
        {"AC MA1.1\nXX\nID CTCF\nXX\nDE MA1.1 CTCF\nPO A C G T\n01 1 2 3 4\nXX\n//\n", "MA1.1", "CTCF"},
        {"AC  M1\nID  V$X_01\nNA  factor X\nP0 A C G T\n01 1 2 3 4\n//\n", "M1", "factor X"},
        {"TF\tT1\nTF Name\tSox2\nGene\tG1\nMotif\tM7\nFamily\t\nPos\tA\tC\tG\tT\n1\t1\t0\t0\t0\n", "M7",
         "Sox2"},
        {"Sox2_primary\nA: 1\nC: 0\nG: 0\nT: 0\n", "Sox2_primary", "Sox2"},
        {"X.1 acgt\n1 2 3 4\nX.2\n1 2 3 4\n", "X.1", "acgt"},
        {"Table 2\n1 2 3 4\n", "M1", "Table 2"},
        {"Motif\tM7\tnote\nSource\tlab\nPos A C G T\n1 1 0 0 0\n", "M7", ""},
    }));
    CountMatrix const matrix = matrices_in(content).at(0);
    CHECK(matrix.id == id);
    CHECK(matrix.name == name);
}

TEST_CASE("random matrices come back from each format, and from joined files") {
    std::vector<MatrixStyle> const styles{
        {">{0} name\n", true, "{0} [ ", " ]", "", false, "GATC"},
        {">{0}\n", true, "", "", "", false},
        {"{0}\n", true, "{0}: ", "", "\n", true},
        {">NNN {0} 6.5 -100\n", false, "", "", "", true},
        {"AC {0}\nXX\nP0 A C G T\n", false, "0{0} ", " N", "XX\nCC a note\n//\n", false},
        {"TF T1\nMotif {0}\nPos A C G T\n", false, "{0} ", "", "\n\n", true},
        {">{0}\n", false, "", "", "", false},
        {">{0}\n", false, "{0} ", "", "", true},
        {">{0}\nT A G C\n", false, "", "", "", false, "TAGC"},
        {">{0}\npos C T A G\n", false, "{0} ", "", "", true, "CTAG"},
        {"MEME version 5\nMOTIF {0}\nletter-probability matrix: w= {1}\n", false, "", "", "URL x\n", true},
    };
    for (std::uint64_t seed = 0; seed < seed_count(600); ++seed) {
        Random random{seed};
        bool const is_joined = random.one_in(3);
        std::vector<CountMatrix> matrices;
        std::string text;
        for (std::size_t count = random.between(1, 4); count > 0; --count) {
            MatrixStyle const& style = styles[is_joined ? random.below(styles.size()) : seed % styles.size()];
            std::size_t width = random.between(1, 12);
            // With no letters these shapes can have two meanings, which has a test of its own.
            if (style.above == ">{0}\n" && (width == 1 || width == 4))
                width = 6;
            matrices.push_back(random_sites(random, fmt::format("M{}", count), width));
            text += written(matrices.back(), style);
        }
        if (text.find("MEME") == std::string::npos)
            std::replace(text.begin(), text.end(), ' ', random.pick<char>({' ', '\t', ',', ';'}));
        CAPTURE(seed, text);
        MatrixFile const file = matrix_file_of(text);
        CHECK(file.warnings.empty());
        REQUIRE(file.matrices.size() == matrices.size());
        for (std::size_t index = 0; index < matrices.size(); ++index) {
            CHECK(file.matrices[index].id == matrices[index].id);
            CHECK(file.matrices[index].columns == matrices[index].columns);
        }
    }
}

TEST_CASE("a matrix of four rows of four is read only if it has one meaning") {
    std::string const either = "0 9 0 0\n0 0 9 0\n0 0 0 9\n9 0 0 0\n";
    MatrixColumns const as_positions{{0, 9, 0, 0}, {0, 0, 9, 0}, {0, 0, 0, 9}, {9, 0, 0, 0}};
    MatrixColumns const as_bases{{0, 0, 0, 9}, {9, 0, 0, 0}, {0, 9, 0, 0}, {0, 0, 9, 0}};
    auto const columns_in = [](std::string const& content) { return matrices_in(content).at(0).columns; };
    auto const names_both = Catch::Contains("could be the four bases or four positions");

    CHECK_THROWS_WITH(columns_in(either), names_both);
    CHECK_THROWS_WITH(columns_in(">M\n" + either), names_both);
    CHECK_THROWS_WITH(columns_in("1 9 0 0 0\n2 0 7 0 0\n3 0 0 5 0\n4 0 0 0 2\n"), names_both);
    // The two hints.
    CHECK(columns_in(">M\nA C G T\n" + either) == as_positions);
    CHECK(columns_in(">M\nA 0 9 0 0\nC 0 0 9 0\nG 0 0 0 9\nT 9 0 0 0\n") == as_bases);
    // The format, and the other matrices of the file.
    CHECK(columns_in(">CGTA\tM\t4\n0 1 0 0\n0 0 1 0\n0 0 0 1\n1 0 0 0\n")[0] == BaseValues{0, 20, 0, 0});
    std::string const base_rows = ">N\n1 2\n1 2\n1 2\n1 2\n";
    std::string const position_rows = ">O\n1 2 3 4\n1 2 3 4\n";
    CHECK(columns_in(">M\n" + either + base_rows) == as_bases);
    CHECK(columns_in(">M\n" + either + position_rows) == as_positions);
    CHECK_THROWS_WITH(columns_in(">M\n" + either + base_rows + position_rows), names_both);
    // The totals, unless the other matrices contradict them.
    MatrixColumns const tata{{0, 0, 0, 9}, {9, 0, 0, 0}, {0, 0, 0, 9}, {9, 0, 0, 0}};
    std::string const tata_positions = ">M\n0 0 0 9\n9 0 0 0\n0 0 0 9\n9 0 0 0\n";
    CHECK(columns_in(">M\n0 9 0 9\n0 0 0 0\n0 0 0 0\n9 0 9 0\n") == tata);
    CHECK(columns_in(tata_positions) == tata);
    CHECK(columns_in("1 0 0 0 9\n2 9 0 0 0\n3 0 0 0 9\n4 9 0 0 0\n") == tata);
    CHECK(columns_in("1 10 0 0 10\n2 0 10 0 0\n3 0 0 10 0\n4 0 0 0 0\n").size() == 5);
    CHECK_THROWS_WITH(columns_in(tata_positions + base_rows), names_both);
}

TEST_CASE("a matrix of zeros and ones is one site, unless its format has probabilities") {
    CHECK(matrices_in("A 1\nC 0\nG 0\nT 0\n").at(0).columns == MatrixColumns{{1, 0, 0, 0}});
    CHECK(matrices_in("M\nA: 1\nC: 0\nG: 0\nT: 0\n").at(0).columns == MatrixColumns{{20, 0, 0, 0}});
}

TEST_CASE("a doubtful matrix file gets a warning") {
    auto const [content, message] = GENERATE(table<std::string, std::string>({
        {"Motif a\nPos A C G T\n\nMotif b\nPos A C G T\n1 1 0 0 0\n", "line 2: matrix 'a' has no rows"},
        {">caf\xE9\n1 2 3 4\n", "line 2: the id or name of this matrix is not UTF-8"},
        {"ID a\n//\nID b\nP0 A C G T\n01 1 2 3 4\n//\n", "line 2: matrix 'a' has no rows"},
        {"ID a\nP0 A C G T\n01 1 2 3 4\n", "line 3: matrix 'a' has no XX or //"},
        {"0.5 0.5 0 0\n0.5 0 0 0\n1 0 0 0\n",
         "line 1: the probabilities at position 2 of matrix 'M1' add up to 0.5"},
        {"Background letter frequencies\nA 1\nMOTIF a\nletter-probability matrix:\n1 0 0 0\n",
         "line 1: the background"},
    }));
    MatrixFile const file = matrix_file_of(content);
    CHECK(file.matrices.size() == 1);
    REQUIRE(file.warnings.size() == 1);
    CHECK_THAT(file.warnings[0], Catch::Contains("M1.pfm: " + message));
}

TEST_CASE("a matrix id matches in any case only if nothing matches exactly") {
    Workspace const workspace;
    std::string const path = workspace.write(
        "library", ">M1 Sox2\n1 2 3 4\n>M2 SOX2\n1 2 3 4\nAC M3\nID V$X\nNA x\nP0 A C G T\n01 1 2 3 4\n//\n");
    auto const chosen_by = [&](std::vector<std::string> const& ids) {
        std::string chosen;
        for (WeightMatrix const& matrix : load_matrices({{path}, ids}).matrices)
            chosen += matrix.id();
        return chosen;
    };
    CHECK(chosen_by({}) == "M1M2M3");
    CHECK(chosen_by({"SOX2"}) == "M2");
    CHECK(chosen_by({"sox2"}) == "M1M2");
    CHECK(chosen_by({"V$X", "m2", "sox2"}) == "M3M2M1");
    CHECK_THROWS_WITH(chosen_by({"sox"}), Catch::Contains("no matrix has the id or name 'sox'"));
}

TEST_CASE("the options that a MEME matrix file calls for give its result") {
    Workspace const workspace;
    std::string const motif = "letter-probability matrix:\n1 0 0 0\n";
    workspace.write(
        "own",
        "MEME version 5\nstrands: +\nBackground letter frequencies\nT 0.4 G 0.1\nC 0 A 0.5\nMOTIF a\n" +
            motif);
    workspace.write("plain", "MEME version 5\nstrands: + -\nBackground letter frequencies\nA 0.25 C 0.25 G "
                             "0.25 T 0.25\nMOTIF b\n" +
                                 motif);
    workspace.write("in", ">s\nAT\n");
    std::string const call = "motifgrep locate --no-header --min-score 0 in --matrix ";
    // A has half of the background, so it scores one bit.
    Outcome const followed = workspace.run(call + "own $(" + call + "own 2>&1 | sed -n 's/.*, add //p')");
    CHECK(followed.output == "s\ta\t+\t1\t1\t0.996\t5.00e-01\tA\tin\n");
    CHECK(followed.errors.empty());
    CHECK(workspace.errors_of(call + "own --strand both --background 1,1,1,1", 0).empty());
    CHECK(workspace.errors_of(call + "own --matrix plain --matrix-id b", 0).empty());
    CHECK_THAT(workspace.errors_of(call + "own --matrix plain", 0),
               Catch::Contains("search with its matrices alone and add --strand plus"));
}

} // namespace motifgrep::test
