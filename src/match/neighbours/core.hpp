#pragma once

#include "match/neighbours/word_table.hpp"
#include "pattern/pattern_set.hpp"
#include "support/range.hpp"

namespace motifgrep {

/// The bases among a set of codes, a bit for each.
constexpr unsigned bases_of(CodeSet set) {
    return set & 0xFU;
}

/// The core of a DNA motif, which is the part that allows mismatches, as masks with a bit for each position.
/// Only the first 32 positions are kept.
class Core {
public:
    static constexpr std::size_t longest = 32;

    explicit Core(Motif const& motif);

    [[nodiscard]] std::size_t size() const { return size_; }

    /// Whether each position that accepts an ambiguous letter accepts all its bases too, as under strict
    /// matching. The tables need this, since they take such a letter of the text for one of its bases.
    [[nodiscard]] bool is_strict() const { return is_strict_; }

    /// The positions that accept just one base.
    [[nodiscard]] std::uint32_t plain() const {
        return (accepts_[0] | accepts_[1] | accepts_[2] | accepts_[3]) & ~degenerate_;
    }
    /// The bases at the `plain` positions.
    [[nodiscard]] PackedBases plain_bases() const {
        return {(accepts_[1] | accepts_[3]) & plain(), (accepts_[2] | accepts_[3]) & plain()};
    }
    /// Whether `plain` and `plain_bases` describe the whole core.
    [[nodiscard]] bool is_all_plain() const { return degenerate_ == 0 && !is_cut_; }

    /// How many plain sequences it stands for.
    [[nodiscard]] double variant_count() const;

    /// Fills `variants` with every way to choose a base for each degenerate position within `word`.
    void list_variants(Range word, std::vector<PackedBases>& variants) const;

private:
    std::array<std::uint32_t, 4> accepts_{}; ///< For each base, the positions that accept it.
    std::uint32_t degenerate_ = 0;
    std::size_t size_ = 0;
    bool is_cut_ = false;
    bool is_strict_ = true;
};

} // namespace motifgrep
