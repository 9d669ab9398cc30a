#include "alphabet/seqan_tables.hpp"

#include <seqan3/alphabet/aminoacid/aa27.hpp>
#include <seqan3/alphabet/aminoacid/translation.hpp>
#include <seqan3/alphabet/nucleotide/dna15.hpp>

namespace motifgrep {
namespace {

constexpr Code code_of(seqan3::dna15 base) {
    return static_cast<Code>(Dna::letters.find(base.to_char()));
}

constexpr seqan3::dna15 base_of(std::size_t code) {
    return seqan3::dna15{}.assign_char(Dna::letters[code]);
}

constexpr SeqanTables derive_tables() {
    SeqanTables tables{};
    for (std::size_t byte = 0; byte < 256; ++byte) {
        auto const letter = static_cast<char>(byte);
        // Old Illumina reads write an unknown base as '.', and repeat maskers as 'X'. dna15 makes them N.
        bool const is_base = seqan3::char_is_valid_for<seqan3::dna15>(letter) || letter == '.' ||
                             letter == 'X' || letter == 'x';
        tables.dna_codes[byte] = is_base ? code_of(seqan3::dna15{}.assign_char(letter)) : Dna::nothing;
        tables.protein_codes[byte] = seqan3::char_is_valid_for<seqan3::aa27>(letter)
                                         ? seqan3::aa27{}.assign_char(letter).to_rank()
                                         : Protein::nothing;
    }
    tables.complement[Dna::nothing] = Dna::nothing;
    for (std::size_t code = 0; code < Dna::letters.size(); ++code)
        tables.complement[code] = code_of(base_of(code).complement());
    for (std::size_t codon = 0; codon < 64; ++codon)
        tables.standard_amino_acids[codon] =
            seqan3::translate_triplet(base_of(codon / 16), base_of(codon / 4 % 4), base_of(codon % 4))
                .to_char();
    return tables;
}

} // namespace

constinit SeqanTables const seqan_tables = derive_tables();

} // namespace motifgrep
