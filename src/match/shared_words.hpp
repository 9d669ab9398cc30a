#pragma once

#include "pattern/pattern_set.hpp"
#include "support/range.hpp"

namespace motifgrep {

/// How often, for each letter, reads hold a part that their patterns share: about once in each.
inline constexpr double shared_site_chance = 0.01;

/// The words that many patterns of a set have in common, such as those of a vector, an adapter or a primer.
/// They tell no pattern from another, and the reads that are searched are often full of them.
class SharedWords {
public:
    /// Whether positions that allow no error count.
    enum class Exact : bool { ignore, count };

    /// The motifs have no gaps.
    SharedWords(std::span<Motif const> motifs, Exact exact);

    [[nodiscard]] bool empty() const { return words_.empty(); }

    /// The longest stretch of positions that is the motif's own, or all if none is.
    [[nodiscard]] Range unique_range(Motif const& motif) const;

private:
    struct Word {
        std::uint64_t hash;
        std::size_t count; ///< Of the sampled motifs that have it.
    };

    [[nodiscard]] std::vector<std::uint64_t> hashes_of(Motif const& motif) const;

    Exact exact_;
    std::vector<Word> words_; ///< By hash.
};

} // namespace motifgrep
