#include "alphabet/detect.hpp"
#include "alphabet/encode.hpp"
#include "alphabet/genetic_code.hpp"
#include "support/instruction_set.hpp"
#include "support/text.hpp"

#include <motifgrep/error.hpp>

#include <catch2/catch.hpp>

namespace motifgrep::test {
namespace {

Alphabet alphabet_of(std::string_view letters) {
    ByteCounts counts{};
    for (char const letter : letters)
        ++counts[byte_of(letter)];
    return detect_alphabet(counts);
}

std::string peptide_of(std::string letters, unsigned table) {
    GeneticCode{table}.translate(letters);
    return letters;
}

} // namespace

TEST_CASE("the alphabet is told from the letters") {
    CHECK(alphabet_of("RYSWKMBDHVN-*") == Alphabet::dna);
    CHECK(alphabet_of("acguacguXE") == Alphabet::dna);
    CHECK(alphabet_of("ACGTACGTE") == Alphabet::protein);
    CHECK(alphabet_of("MKLE") == Alphabet::protein);
}

TEST_CASE("each byte has the same code under every instruction set") {
    Bytes letters(256);
    std::iota(letters.begin(), letters.end(), '\0');
    for (std::string_view const set : available_instruction_sets()) {
        force_instruction_set(set);
        Buffer<Code> dna;
        Buffer<Code> protein;
        encode(Alphabet::dna, view(letters), dna);
        encode(Alphabet::protein, view(letters), protein);
        for (char const letter : letters) {
            char base = to_upper(letter) == 'U' ? 'T' : to_upper(letter);
            base = base == '.' || base == 'X' ? 'N' : base;
            CAPTURE(set, letter);
            CHECK(dna[byte_of(letter)] == std::min(Dna::letters.find(base), std::size_t{Dna::nothing}));
            CHECK(protein[byte_of(letter)] ==
                  std::min(Protein::letters.find(to_upper(letter)), std::size_t{Protein::nothing}));
        }
    }
}

TEST_CASE("foreign letters and dots are noticed at every place, and not past the end") {
    constexpr std::size_t length = 150;
    for (std::string_view const set : available_instruction_sets()) {
        force_instruction_set(set);
        for (std::size_t place = 0; place < length + 10; ++place) {
            auto const noticed = [&](Alphabet alphabet, char letter) {
                Bytes letters(length + 10, 'a');
                letters[place] = letter;
                Buffer<Code> codes;
                InvalidLetters const invalid_letters =
                    encode(alphabet, view(letters).substr(0, length), codes);
                return std::pair{invalid_letters.has_foreign, invalid_letters.has_dot};
            };
            CAPTURE(set, place);
            CHECK(noticed(Alphabet::dna, 'E') == std::pair{place < length, false});
            CHECK(noticed(Alphabet::dna, '.') == std::pair{false, place < length});
            CHECK(noticed(Alphabet::dna, '\n') == std::pair{false, false});
            CHECK(noticed(Alphabet::protein, '.').first == (place < length));
            CHECK(noticed(Alphabet::protein, '*') == std::pair{false, false});
        }
    }
}

TEST_CASE("codons follow the genetic code that is asked for") {
    CHECK(peptide_of("ATGTGAATAAGATAA", 1) == "M*IR*");
    CHECK(peptide_of("ATGTGAATAAGATAA", 2) == "MWM**");
    CHECK(peptide_of("ATGTGAATAAGATAA", 6) == "M*IRQ");
    CHECK(peptide_of("GCNTARRAYaugA-G", 1) == "A*XM-");
    CHECK_THROWS_AS(GeneticCode{7}, QueryError);
}

} // namespace motifgrep::test
