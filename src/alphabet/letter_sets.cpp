#include "alphabet/letter_sets.hpp"

#include "alphabet/seqan_tables.hpp"
#include "support/text.hpp"

#include <algorithm>
#include <array>
#include <bit>

namespace motifgrep {
namespace {

constexpr Residues residues_in(std::string_view members, std::string_view letters) {
    Residues residues = 0;
    for (char const member : members)
        residues |= Residues{1} << letters.find(member);
    return residues;
}

constexpr auto dna_residues = [] {
    constexpr std::array<std::string_view, Dna::size> meanings{
        "A", "C", "G", "T", "AG", "CT", "CG", "AT", "GT", "AC", "CGT", "AGT", "ACT", "ACG", "ACGT", ""};
    std::array<Residues, Dna::size> table{};
    for (std::size_t code = 0; code < Dna::size; ++code)
        table[code] = residues_in(meanings[code], Dna::letters);
    return table;
}();

constexpr auto protein_residues = [] {
    std::array<Residues, Protein::size> table{};
    for (std::size_t code = 0; code < Protein::letters.size(); ++code)
        table[code] = Residues{1} << code;
    auto const define = [&](char letter, std::string_view members) {
        table[Protein::letters.find(letter)] = residues_in(members, Protein::letters);
    };
    define('B', "DN");
    define('Z', "EQ");
    define('J', "IL");
    define('X', "ACDEFGHIKLMNOPQRSTUVWY");
    return table;
}();

/// Rounded shares of the residues in Swiss-Prot, in percent, by code.
constexpr std::array<double, Protein::size> protein_percent{8.3, 0,   1.4, 5.5, 6.7, 3.9, 7.1, 2.3, 5.9, 0,
                                                            5.8, 9.6, 2.4, 4.1, 0,   4.7, 3.9, 5.5, 6.6, 5.4,
                                                            0,   6.9, 1.1, 0,   2.9, 0,   0,   0};

std::span<Residues const> residues_by_code(Alphabet alphabet) {
    if (alphabet == Alphabet::dna)
        return dna_residues;
    return protein_residues;
}

} // namespace

Residues residues_of_code(Alphabet alphabet, Code code) {
    return residues_by_code(alphabet)[code];
}

Residues residues_of_letter(Alphabet alphabet, char letter) {
    auto const& codes = alphabet == Alphabet::dna ? seqan_tables.dna_codes : seqan_tables.protein_codes;
    return residues_of_code(alphabet, codes[byte_of(letter)]);
}

CodeSet accepted_codes(Alphabet alphabet, Residues residues, Ambiguity ambiguity) {
    CodeSet set = 0;
    CodeSet code_bit = 1;
    for (Residues const meaning : residues_by_code(alphabet)) {
        if ((meaning & residues) != 0 && (ambiguity == Ambiguity::any || (meaning & ~residues) == 0))
            set |= code_bit;
        code_bit <<= 1U;
    }
    return set;
}

CodeSet ambiguous_codes(Alphabet alphabet) {
    if (alphabet == Alphabet::text)
        return 0;
    return alphabet == Alphabet::dna ? residues_in("RYSWKMBDHVN", Dna::letters)
                                     : residues_in("BJXZ", Protein::letters);
}

bool is_ambiguous(Alphabet alphabet, char letter) {
    Residues const meaning = alphabet == Alphabet::text ? 0 : residues_of_letter(alphabet, letter);
    return (meaning & (meaning - 1)) != 0;
}

CodeSet complement(CodeSet dna_codes) {
    CodeSet result = 0;
    for (; dna_codes != 0; dna_codes &= dna_codes - 1)
        result |= Dna::only(seqan_tables.complement[static_cast<std::size_t>(std::countr_zero(dna_codes))]);
    return result;
}

char complement_letter(char letter, bool is_rna) {
    Code const code = seqan_tables.dna_codes[byte_of(letter)];
    if (code == Dna::nothing || seqan_tables.complement[code] == code)
        return to_upper(letter);
    char const partner = Dna::letters[seqan_tables.complement[code]];
    return is_rna && partner == 'T' ? 'U' : partner;
}

void reverse_complement(std::span<char> letters) {
    static auto const partners = [] {
        std::array<char, 256> table{};
        for (std::size_t byte = 0; byte < table.size(); ++byte) {
            char const partner = complement_letter(static_cast<char>(byte), false);
            table.at(byte) = is_lower(static_cast<char>(byte)) ? static_cast<char>(partner | 0x20) : partner;
        }
        return table;
    }();
    std::reverse(letters.begin(), letters.end());
    for (char& letter : letters)
        letter = partners[byte_of(letter)];
}

double chance_of(Alphabet alphabet, CodeSet set) {
    if (alphabet == Alphabet::text)
        return 1 / Text::variety;
    if (alphabet == Alphabet::dna)
        return std::popcount(set & 0xFU) / Dna::variety;
    // The half percent keeps the chance above 0 for stops and X, which are common in some data.
    double percent = 0.5;
    for (; set != 0; set &= set - 1)
        percent += protein_percent[static_cast<std::size_t>(std::countr_zero(set))];
    return std::min(percent / 100, 1.0);
}

} // namespace motifgrep
