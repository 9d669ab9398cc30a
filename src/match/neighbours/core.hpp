#pragma once

#include "match/neighbours/word_table.hpp"
#include "pattern/pattern_set.hpp"
#include "support/range.hpp"

namespace motifgrep {

/// The bases among a set of codes, a bit for each.
constexpr unsigned bases_of(CodeSet set) {
    return set & 0xFU;
}

/// The first 32 positions of a DNA motif's core, the part that allows mismatches. Masks have a bit for each.
class Core {
public:
    static constexpr std::size_t longest = 32;

    explicit Core(Motif const& motif);

    [[nodiscard]] std::size_t size() const { return size_; }

    /// The tables take an ambiguous letter of the text for one of its bases. That loses no hit only if each
    /// position that accepts the letter accepts all its bases too, as under strict matching.
    [[nodiscard]] bool is_strict() const { return is_strict_; }

    /// The positions that accept just one base.
    [[nodiscard]] std::uint32_t plain() const {
        return (accepts_[0] | accepts_[1] | accepts_[2] | accepts_[3]) & ~degenerate_;
    }
    /// Their bases.
    [[nodiscard]] PackedBases plain_bases() const {
        return {(accepts_[1] | accepts_[3]) & plain(), (accepts_[2] | accepts_[3]) & plain()};
    }
    /// Whether those two tell all about the core.
    [[nodiscard]] bool is_all_plain() const { return degenerate_ == 0 && !is_cut_; }

    /// How many plain sequences it stands for.
    [[nodiscard]] double variant_count() const;

    /// Makes `variants` hold each plain sequence that the positions of `word` stand for, in those positions.
    void list_variants(Range word, std::vector<PackedBases>& variants) const;

private:
    std::array<std::uint32_t, 4> accepts_{}; ///< By base.
    std::uint32_t degenerate_ = 0;
    std::size_t size_ = 0;
    bool is_cut_ = false;
    bool is_strict_ = true;
};

} // namespace motifgrep
