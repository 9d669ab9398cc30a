#pragma once

#include "pattern/pattern_set.hpp"
#include "support/range.hpp"

namespace motifgrep {

/// The assumed chance that a shared word begins at a given letter of the reads: about once in each read.
inline constexpr double shared_site_chance = 0.01;

/// The words that many patterns of a set have in common, such as those of a vector, an adapter or a primer.
/// They tell no pattern from another, and the reads that are searched are often full of them.
class SharedWords {
public:
    /// Whether words are also taken from positions that allow no error.
    enum class Exact : bool { ignore, count };

    /// The motifs have no gaps.
    SharedWords(std::span<Motif const> motifs, Exact exact);

    [[nodiscard]] bool empty() const { return words_.empty(); }

    /// The longest range of a motif's positions outside its shared words; the whole motif if there is none.
    [[nodiscard]] Range unique_range(Motif const& motif) const;

private:
    struct Word {
        std::uint64_t hash;
        std::size_t count; ///< How many of the sampled motifs have it.
    };

    [[nodiscard]] std::vector<std::uint64_t> hashes_of(Motif const& motif) const;

    Exact exact_;
    std::vector<Word> words_; ///< Sorted by hash.
};

} // namespace motifgrep
