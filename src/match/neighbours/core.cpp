#include "match/neighbours/core.hpp"

#include "alphabet/letter_sets.hpp"

#include <utility>

namespace motifgrep {
namespace {

/// For each set of bases, the codes that stand only for bases of the set.
std::array<CodeSet, 16> codes_within_bases() {
    std::array<CodeSet, 16> codes{};
    for (unsigned bases = 0; bases < codes.size(); ++bases)
        for (Code code = 0; code <= Dna::nothing; ++code)
            if (((code == Dna::nothing ? 0xFU : residues_of_code(Alphabet::dna, code)) & ~bases) == 0)
                codes.at(bases) |= Dna::only(code);
    return codes;
}

constexpr std::uint32_t mask_of(Range positions) {
    return static_cast<std::uint32_t>((std::uint64_t{1} << positions.end) -
                                      (std::uint64_t{1} << positions.begin));
}

} // namespace

// This avoids branches on the letters, which would be mispredicted millions of times in a large set.
Core::Core(Motif const& motif) {
    static std::array<CodeSet, 16> const within = codes_within_bases();
    for (Element const& element : motif.elements) {
        if (element.is_exact)
            continue;
        is_cut_ = is_cut_ || size_ + element.length > longest;
        std::size_t const end = std::min(size_ + element.length, longest);
        std::uint32_t const run = mask_of({size_, end});
        unsigned const bases = bases_of(element.set);
        for (unsigned base = 0; base < 4; ++base)
            accepts_[base] |= run * (bases >> base & 1U);
        degenerate_ |= is_single(bases) ? 0 : run;
        is_strict_ = is_strict_ && (element.set & ~within[bases]) == 0;
        size_ = end;
    }
}

double Core::variant_count() const {
    double count = 1;
    for (std::uint32_t left = degenerate_; left != 0; left &= left - 1)
        count *=
            static_cast<double>(std::count_if(accepts_.begin(), accepts_.end(), [&](std::uint32_t positions) {
                return (positions & left & -left) != 0;
            }));
    return count;
}

void Core::list_variants(Range word, std::vector<PackedBases>& variants) const {
    variants.assign(1, plain_bases());
    for (std::uint32_t left = degenerate_ & mask_of(word); left != 0; left &= left - 1) {
        auto const position = static_cast<std::size_t>(std::countr_zero(left));
        std::vector<PackedBases> const shorter = std::exchange(variants, {});
        for (unsigned base = 0; base < 4; ++base)
            if ((accepts_[base] >> position & 1U) != 0)
                for (PackedBases const each : shorter)
                    variants.emplace_back(each).set(position, base);
    }
}

} // namespace motifgrep
