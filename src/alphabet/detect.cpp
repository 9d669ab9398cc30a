#include "alphabet/detect.hpp"

#include "support/text.hpp"

namespace motifgrep {
namespace {

std::uint64_t count_in_either_case(ByteCounts const& sample, std::string_view upper_case_letters) {
    std::uint64_t count = 0;
    for (char const letter : upper_case_letters)
        count += std::uint64_t{sample[byte_of(letter)]} + sample[byte_of(letter) | 0x20U];
    return count;
}

} // namespace

Alphabet detect_alphabet(ByteCounts const& sample) {
    std::uint64_t const letters = count_in_either_case(sample, "ABCDEFGHIJKLMNOPQRSTUVWXYZ");
    std::uint64_t const codes =
        count_in_either_case(sample, Dna::letters) + count_in_either_case(sample, "U");
    std::uint64_t const bases = count_in_either_case(sample, "ACGTUNX");
    return codes == letters || bases * 10 >= letters * 9 ? Alphabet::dna : Alphabet::protein;
}

bool has_few_bases(ByteCounts const& sample) {
    return count_in_either_case(sample, "ACGTUNX") < count_in_either_case(sample, "RYSWKMBDHV");
}

bool looks_like_rna(ByteCounts const& sample) {
    return count_in_either_case(sample, "U") > count_in_either_case(sample, "T");
}

} // namespace motifgrep
