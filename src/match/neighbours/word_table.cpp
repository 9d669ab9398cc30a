#include "match/neighbours/word_table.hpp"

#include "alphabet/letter_sets.hpp"

#include <bit>
#include <cmath>

namespace motifgrep {
namespace {

/// The codes whose first base has this bit clear. A plane marks the letters that are not in its set.
CodeSet codes_without_bit(unsigned bit) {
    CodeSet set = 0;
    for (Code code = 0; code < Dna::nothing; ++code)
        if ((static_cast<unsigned>(std::countr_zero(residues_of_code(Alphabet::dna, code))) >> bit & 1U) == 0)
            set |= Dna::only(code);
    return set;
}

} // namespace

BaseReader::BaseReader(PlaneMap& plane_map, std::size_t offset)
    : low_{plane_map.locate(codes_without_bit(0), offset)},
      high_{plane_map.locate(codes_without_bit(1), offset)} {}

double cycles_for_table(std::size_t length, double entries, double site_chance, double cycles_per_number) {
    // Measured with 100 to 100,000 guides on a human chromosome, whose length the building is spread over.
    constexpr double cycles_per_word = 4;
    constexpr double cycles_per_list = 35;
    constexpr double cycles_to_build_entry = 40;
    constexpr double cycles_to_build_slot = 10;
    constexpr double usual_text = 50e6;
    double const slots = std::pow(4.0, length);
    double const per_slot = entries / slots;
    return site_chance *
               (cycles_per_word + std::min(per_slot, 1.0) * cycles_per_list + per_slot * cycles_per_number) +
           (entries * cycles_to_build_entry + slots * cycles_to_build_slot) / usual_text;
}

} // namespace motifgrep
