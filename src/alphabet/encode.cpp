#include "alphabet/encode.hpp"

#include "alphabet/seqan_tables.hpp"
#include "support/text.hpp"

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "alphabet/encode.cpp"
#include <hwy/foreach_target.h>

#include "support/lanes.hpp"

HWY_BEFORE_NAMESPACE();
namespace motifgrep::HWY_NAMESPACE {

/// `sign` is the alphabet's one character that is not a letter: the dot in DNA, and `*` in protein.
InvalidLetters encode_letters(std::array<Code, 256> const& by_byte, char sign, std::string_view letters,
                              Code* codes) {
    // The low five bits tell letters apart, in either case.
    std::array<Code, 32> by_letter{};
    std::memcpy(by_letter.data(), &by_byte['@'], by_letter.size());
    ByteVector const nothing = repeat(by_byte[0]);
    ByteVector const sign_code = repeat(by_byte[byte_of(sign)]);

    ByteMask foreign = simd::FirstN(byte_lanes, 0);
    ByteMask signs = foreign;
    auto const encode_vector = [&](ByteVector bytes, Code* target) HWY_ATTR {
        ByteMask const is_sign = simd::Eq(bytes, repeat(byte_of(sign)));
        ByteVector const code =
            simd::IfThenElse(in_range(bytes, '@', 0x7F), look_up_32(by_letter.data(), bytes),
                             simd::IfThenElse(is_sign, sign_code, nothing));
        store_bytes(code, target);
        foreign = simd::Or(foreign, simd::AndNot(simd::Eq(bytes, repeat('\n')), simd::Eq(code, nothing)));
        signs = simd::Or(signs, is_sign);
    };
    std::size_t position = 0;
    for (; position + lane_count <= letters.size(); position += lane_count)
        encode_vector(load_bytes(letters.data() + position), codes + position);
    if (position < letters.size())
        encode_vector(simd::IfThenElse(simd::FirstN(byte_lanes, letters.size() - position),
                                       load_bytes(letters.data() + position), repeat('\n')),
                      codes + position);
    return {!simd::AllFalse(byte_lanes, foreign), sign == '.' && !simd::AllFalse(byte_lanes, signs)};
}

void mask_letters(Code nothing, std::string_view letters, Code* codes) {
    for (std::size_t position = 0; position < letters.size(); position += lane_count) {
        ByteMask const is_masked = in_range(load_bytes(letters.data() + position), 'a', 'z');
        store_bytes(simd::IfThenElse(is_masked, repeat(nothing), load_bytes(codes + position)),
                    codes + position);
    }
}

} // namespace motifgrep::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace motifgrep {

InvalidLetters encode(Alphabet alphabet, std::string_view letters, Buffer<Code>& codes) {
    codes.resize(letters.size());
    bool const is_dna = alphabet == Alphabet::dna;
    return MOTIFGREP_KERNEL(encode_letters)(is_dna ? seqan_tables.dna_codes : seqan_tables.protein_codes,
                                            is_dna ? '.' : '*', letters, codes.data());
}

InvalidLetters find_invalid_letters(Alphabet alphabet, std::string_view letters, Buffer<Code>& scratch) {
    constexpr std::size_t cached = std::size_t{16} << 10U;
    InvalidLetters invalid_letters;
    for (; !invalid_letters.has_foreign && !letters.empty();
         letters.remove_prefix(std::min(cached, letters.size())))
        invalid_letters |= encode(alphabet, letters.substr(0, cached), scratch);
    return invalid_letters;
}

void mask_lower_case(Alphabet alphabet, std::string_view letters, Buffer<Code>& codes) {
    Code const nothing = alphabet == Alphabet::dna ? Dna::nothing : Protein::nothing;
    MOTIFGREP_KERNEL(mask_letters)(nothing, letters, codes.data());
}

bool is_foreign(Alphabet alphabet, char letter) {
    if (alphabet == Alphabet::dna)
        return seqan_tables.dna_codes[byte_of(letter)] == Dna::nothing;
    return alphabet == Alphabet::protein && seqan_tables.protein_codes[byte_of(letter)] == Protein::nothing;
}

} // namespace motifgrep
#endif
