#include "alphabet/encode.hpp"

#include "alphabet/seqan_tables.hpp"
#include "support/text.hpp"

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "alphabet/encode.cpp"
#include <hwy/foreach_target.h>

#include "support/lanes.hpp"

HWY_BEFORE_NAMESPACE();
namespace motifgrep::HWY_NAMESPACE {

/// `sign` is the one character of the alphabet that is no letter. `suspect` is reported like a foreign one.
bool encode_letters(std::array<Code, 256> const& by_byte, char sign, char suspect, std::string_view letters,
                    Code* codes) {
    // The low five bits tell letters apart, in either case.
    std::array<Code, 32> by_letter{};
    std::memcpy(by_letter.data(), &by_byte['@'], by_letter.size());
    ByteVector const nothing = repeat(by_byte[0]);
    ByteVector const sign_code = repeat(by_byte[byte_of(sign)]);

    auto const encode_vector = [&](std::size_t position) HWY_ATTR {
        ByteVector const bytes = load_bytes(letters.data() + position);
        ByteVector const other = simd::IfThenElse(simd::Eq(bytes, repeat(byte_of(sign))), sign_code, nothing);
        ByteVector const code =
            simd::IfThenElse(in_range(bytes, '@', 0x7F), look_up_32(by_letter.data(), bytes), other);
        store_bytes(code, codes + position);
        return simd::Or(simd::AndNot(simd::Eq(bytes, repeat('\n')), simd::Eq(code, nothing)),
                        simd::Eq(bytes, repeat(byte_of(suspect))));
    };
    ByteMask foreign = simd::FirstN(byte_lanes, 0);
    std::size_t position = 0;
    for (; position + lane_count <= letters.size(); position += lane_count)
        foreign = simd::Or(foreign, encode_vector(position));
    if (position < letters.size())
        foreign = simd::Or(
            foreign, simd::And(encode_vector(position), simd::FirstN(byte_lanes, letters.size() - position)));
    return !simd::AllFalse(byte_lanes, foreign);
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

namespace {

bool encode_with(Alphabet alphabet, char suspect, std::string_view letters, Buffer<Code>& codes) {
    codes.resize(letters.size());
    bool const is_dna = alphabet == Alphabet::dna;
    return MOTIFGREP_KERNEL(encode_letters)(is_dna ? seqan_tables.dna_codes : seqan_tables.protein_codes,
                                            is_dna ? '.' : '*', suspect, letters, codes.data());
}

} // namespace

bool encode(Alphabet alphabet, std::string_view letters, Buffer<Code>& codes) {
    return encode_with(alphabet, '.', letters, codes);
}

bool has_foreign_letter(Alphabet alphabet, std::string_view letters) {
    constexpr std::size_t cached = std::size_t{16} << 10U;
    Buffer<Code> codes;
    for (std::size_t begin = 0; alphabet != Alphabet::text && begin < letters.size(); begin += cached)
        if (encode_with(alphabet, '\0', letters.substr(begin, cached), codes))
            return true;
    return false;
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
