#include "alphabet/genetic_code.hpp"

#include "alphabet/letter_sets.hpp"
#include "alphabet/seqan_tables.hpp"
#include "support/text.hpp"

#include <motifgrep/error.hpp>

#include <fmt/format.h>

#include <algorithm>

namespace motifgrep {
namespace {

struct Variant {
    unsigned number;
    std::string_view changes;
    std::string_view other_starts; ///< The start codons besides ATG.
};

/// NCBI's genetic codes, by how they differ from the standard one. Where a stop codon also codes for an
/// amino acid (27, 28, 31), NCBI's tables give the amino acid.
constexpr std::array variants{
    Variant{1, "", "CTG TTG"},                                    // Standard
    Variant{2, "AGA=* AGG=* ATA=M TGA=W", "ATA ATC ATT GTG"},     // Vertebrate Mitochondrial
    Variant{3, "ATA=M CTA=T CTC=T CTG=T CTT=T TGA=W", "ATA GTG"}, // Yeast Mitochondrial
    Variant{4, "TGA=W", "ATA ATC ATT CTG GTG TTA TTG"},           // Mold Mitochondrial
    Variant{5, "AGA=S AGG=S ATA=M TGA=W", "ATA ATC ATT GTG TTG"}, // Invertebrate Mitochondrial
    Variant{6, "TAA=Q TAG=Q", ""},                                // Ciliate Nuclear
    Variant{9, "AAA=N AGA=S AGG=S TGA=W", "GTG"},                 // Echinoderm Mitochondrial
    Variant{10, "TGA=C", ""},                                     // Euplotid Nuclear
    Variant{11, "", "ATA ATC ATT CTG GTG TTG"},                   // Bacterial
    Variant{12, "CTG=S", "CTG"},                                  // Alternative Yeast Nuclear
    Variant{13, "AGA=G AGG=G ATA=M TGA=W", "ATA GTG TTG"},        // Ascidian Mitochondrial
    Variant{14, "AAA=N AGA=S AGG=S TAA=Y TGA=W", ""},             // Alternative Flatworm Mitochondrial
    Variant{15, "TAG=Q", ""},                                     // Blepharisma Macronuclear
    Variant{16, "TAG=L", ""},                                     // Chlorophycean Mitochondrial
    Variant{21, "AAA=N AGA=S AGG=S ATA=M TGA=W", "GTG"},          // Trematode Mitochondrial
    Variant{22, "TAG=L TCA=*", ""},                               // Scenedesmus obliquus Mitochondrial
    Variant{23, "TTA=*", "ATT GTG"},                              // Thraustochytrium Mitochondrial
    Variant{24, "AGA=S AGG=K TGA=W", "CTG GTG TTG"},              // Pterobranchia Mitochondrial
    Variant{25, "TGA=G", "GTG TTG"},                              // Candidate Division SR1
    Variant{26, "CTG=A", "CTG"},                                  // Pachysolen tannophilus Nuclear
    Variant{27, "TAA=Q TAG=Q TGA=W", ""},                         // Karyorelict Nuclear
    Variant{28, "TAA=Q TAG=Q TGA=W", ""},                         // Condylostoma Nuclear
    Variant{29, "TAA=Y TAG=Y", ""},                               // Mesodinium Nuclear
    Variant{30, "TAA=E TAG=E", ""},                               // Peritrich Nuclear
    Variant{31, "TAA=E TAG=E TGA=W", ""},                         // Blastocrithidia Nuclear
    Variant{32, "TAG=W", "ATA ATC ATT CTG GTG TTG"},              // Balanophoraceae Plastid
    Variant{33, "AGA=S AGG=K TAA=Y TGA=W", "CTG GTG TTG"},        // Cephalodiscidae Mitochondrial
};

using AminoAcids = std::array<char, 64>;

Variant const* variant_of(unsigned number) {
    return std::find_if(variants.begin(), variants.end(),
                        [&](Variant const& each) { return each.number == number; });
}

AminoAcids amino_acids_of(unsigned number) {
    if (!is_genetic_code(number))
        throw QueryError(fmt::format("there is no genetic code {}; NCBI's are 1-6, 9-16 and 21-33", number));
    AminoAcids amino_acids = seqan_tables.standard_amino_acids;
    for (std::string_view const change : split(variant_of(number)->changes)) {
        std::size_t codon = 0;
        for (char const base : change.substr(0, 3))
            codon = codon * 4 + Dna::letters.find(base);
        amino_acids[codon] = change.back();
    }
    return amino_acids;
}

Code residue_of(AminoAcids const& amino_acids, std::array<Code, 3> codes) {
    Residues const first = residues_of_code(Alphabet::dna, codes[0]);
    Residues const second = residues_of_code(Alphabet::dna, codes[1]);
    Residues const third = residues_of_code(Alphabet::dna, codes[2]);
    char letter = 0;
    for (std::size_t codon = 0; codon < amino_acids.size() && letter != 'X'; ++codon)
        if (((first >> (codon / 16)) & (second >> (codon / 4 % 4)) & (third >> (codon % 4)) & 1U) != 0)
            letter = letter == 0 || letter == amino_acids[codon] ? amino_acids[codon] : 'X';
    return seqan_tables.protein_codes[byte_of(letter)];
}

constexpr std::size_t codon_index(Code first, Code second, Code third) {
    return (first * Dna::size + second) * Dna::size + third;
}

} // namespace

bool is_genetic_code(unsigned number) {
    return variant_of(number) != variants.end();
}

GeneticCode::GeneticCode(unsigned number) {
    AminoAcids const amino_acids = amino_acids_of(number);
    other_starts_ = variant_of(number)->other_starts;
    auto const& partner = seqan_tables.complement;
    for (Code first = 0; first < Code{Dna::size}; ++first) {
        for (Code second = 0; second < Code{Dna::size}; ++second) {
            for (Code third = 0; third < Code{Dna::size}; ++third) {
                Code const residue = residue_of(amino_acids, {first, second, third});
                plus_[codon_index(first, second, third)] = residue;
                minus_[codon_index(partner[third], partner[second], partner[first])] = residue;
            }
        }
    }
}

bool GeneticCode::is_start(std::string_view letters) const {
    std::string codon = to_upper(letters);
    std::replace(codon.begin(), codon.end(), 'U', 'T');
    return codon == "ATG" || (codon.size() == 3 && contains(other_starts_, codon));
}

void GeneticCode::translate(Codes bases, Strand strand, Buffer<Code>& residues) const {
    Table const& table = strand == Strand::minus ? minus_ : plus_;
    residues.resize(bases.size() / 3);
    Code const* codon = bases.data();
    for (Code& residue : residues) {
        residue = table[codon_index(codon[0], codon[1], codon[2])];
        codon += 3;
    }
}

void GeneticCode::translate(std::string& letters) const {
    auto const code = [&](std::size_t position) {
        return seqan_tables.dna_codes[byte_of(letters[position])];
    };
    std::size_t const length = letters.size() / 3;
    for (std::size_t index = 0; index < length; ++index) {
        Code const residue = plus_[codon_index(code(3 * index), code(3 * index + 1), code(3 * index + 2))];
        letters[index] = residue == Protein::nothing ? '-' : Protein::letters[residue];
    }
    letters.resize(length);
}

} // namespace motifgrep
