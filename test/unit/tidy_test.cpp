#include "pattern/motif/motif_syntax.hpp"
#include "support/random.hpp"

#include <catch2/catch.hpp>

namespace motifgrep::test {

TEST_CASE("a pattern is read as vendors and papers print it") {
    auto const [typed, alphabet, tidy] = GENERATE(table<std::string, Alphabet, std::string>({
        {"5′–GAT TAC A–3′", Alphabet::dna, "GATTACA"},
        {"5\x92 GATTACA 3\x92", Alphabet::dna, "GATTACA"},
        {"5-GATTACA-3", Alphabet::dna, "GATTACA"},
        {"/56-FAM/GAT/ZEN/TACA/3IABkFQ/", Alphabet::dna, "GATTACA"},
        {"6-FAM-GATTACA-TAMRA", Alphabet::dna, "GATTACA"},
        {"5'-P-GATTACA-OH-3'", Alphabet::dna, "GATTACA"},
        {"[Phos]GATTACA[BHQ1]", Alphabet::dna, "GATTACA"},
        {"GATTACA-TAMRA", Alphabet::dna, "GATTACA-TAMRA"},
        {"[Btn]GATTACA[TAMRA]", Alphabet::dna, "GATTACA"},
        {"[BtnTg]GATTACA", Alphabet::dna, "GATTACA"},
        {"[FAM]-K-HEX", Alphabet::protein, "[FAM]-K-HEX"},
        {"G*A*TTAC*A", Alphabet::dna, "GATTACA"},
        {"G*A", Alphabet::protein, "G*A"},
        {"G^AATT_C", Alphabet::dna, "GAATTC"},
        {"CATG^", Alphabet::dna, "CATG"},
        {"G↓AATTC", Alphabet::dna, "GAATTC"},
        {"GGTCTC(1/5)", Alphabet::dna, "GGTCTC"},
        {"(10/15)ACNNNNGTAYC(12/7)", Alphabet::dna, "ACNNNNGTAYC"},
        {"T(A/G)[c/t/a](A|T)", Alphabet::dna, "T[AG][cta][AT]"},
        {"N[^P][S/T]x{2,4}L{3}", Alphabet::protein, "N{P}[ST]x(2,4)L(3)"},
        {"GGIACiTG", Alphabet::dna, "GGNACNTG"},
        {"MKVIAH", Alphabet::dna, "MKVIAH"},
        {"GGIAC", Alphabet::protein, "GGIAC"},
    }));
    CHECK(tidy_motif(typed, alphabet).text == tidy);
    CHECK_THROWS_WITH(tidy_motif("GAT/ideoxyI/ACA", Alphabet::dna), Catch::Contains("may stand for a base"));
}

TEST_CASE("an end that may be a dye or bases gets a warning") {
    for (std::string_view const typed : {"GATTACA-TAMRA", "TAMRA-GATTACA", "GATTACA[TAM]", "[TAM]GATTACA"})
        CHECK_THAT(tidy_motif(typed, Alphabet::dna).warning.value_or(""), Catch::Contains("may name a dye"));
    for (std::string_view const typed : {"FAM-GATTACA-TAMRA", "GAT[TAM]ACA", "G-A-T-[AG]"})
        CHECK_FALSE(tidy_motif(typed, Alphabet::dna).warning);
    CHECK_FALSE(tidy_motif("5'-K-[TAM]", Alphabet::protein).warning);
}

TEST_CASE("any mix of decorations leaves the bases and a second tidying changes nothing") {
    for (std::uint64_t seed = 0; seed < seed_count(2000); ++seed) {
        Random random{seed};
        std::string const bases = random.letters("ACGTacgt", random.between(2, 30));
        std::string typed = random.pick<std::string>({"", "5'-", "5’ ", "5′"}) +
                            random.pick<std::string>({"", "/5Phos/", "FAM-", "[Phos]"});
        std::size_t const cut = random.between(1, 3 * bases.size());
        for (std::size_t index = 0; index < bases.size(); ++index) {
            if (index != 0)
                typed += index == cut ? "^" : random.pick<std::string>({"", "", " ", "\xC2\xA0", "*"});
            typed += bases[index];
        }
        typed += random.pick<std::string>({"", "/3BHQ_1/", "-BHQ1"});
        typed += random.pick<std::string>({"", "-3'", " 3`"});
        CAPTURE(typed);
        REQUIRE(tidy_motif(typed, Alphabet::dna).text == bases);
        REQUIRE(tidy_motif(bases, Alphabet::dna).text == bases);
    }
}

} // namespace motifgrep::test
