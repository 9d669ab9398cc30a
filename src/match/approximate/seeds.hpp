#pragma once

#include "match/approximate/verifier.hpp"
#include "match/shared_words.hpp"

// Seed and verify, for large sets of motifs with no gaps. A seed is a part of a motif that is quicker to find
// than the whole. The motif is compared in full only where one of its seeds matches.
namespace motifgrep {

/// A part of a motif that accepts so few words that an exact matcher can search for them all.
struct Seed {
    std::uint32_t offset = 0;
    std::vector<CodeSet> sets;
    double chance = 1; ///< That it matches at a given place in random text.
};

/// Cuts a motif into `mismatches + 1` parts, of which every match leaves one intact, and returns the most
/// selective seed of each. Returns none if the motif is too short to be cut.
std::vector<Seed> choose_seeds(Alphabet alphabet, Motif const& motif, std::uint32_t mismatches);

/// The motif that a seed was taken from, by its index, and the position at which the seed begins in it.
struct SeedOrigin {
    std::uint32_t motif;
    std::uint32_t offset;
};

/// The seeds of a set of motifs, as patterns for another matcher. A seed's id is its index in `origins`.
struct SeedSet {
    PatternSet patterns;
    std::vector<SeedOrigin> origins;
};

/// The seeds that `choose_seeds` gives for each motif, spelled out as literals.
SeedSet exact_seeds(PatternSet const& patterns);

/// For each motif, the part that it does not share with the others, allowing as many mismatches as the motif
/// does. If that part would match too often by chance, the seed is the whole motif.
SeedSet unique_seeds(PatternSet const& patterns, SharedWords const& shared);

/// Runs a matcher for the seeds, and verifies a seed's motif wherever the seed matches.
template <typename Letters, typename Counter>
class Seeded final : public Matcher {
public:
    Seeded(std::shared_ptr<PatternSet const> patterns, std::vector<SeedOrigin> origins,
           std::unique_ptr<Matcher> seed_matcher)
        : patterns_{std::move(patterns)},
          origins_{std::move(origins)},
          seed_matcher_{std::move(seed_matcher)} {}

    void find(Codes text, MatchSink& matches) const override {
        auto const verify = [&](std::span<Match const> seeds) {
            for (Match const& seed : seeds) {
                SeedOrigin const origin = origins_[seed.id];
                if (seed.start >= origin.offset)
                    Verifier<Letters, Counter>{text, patterns_->motifs[origin.motif], patterns_->mismatches}
                        .check(seed.start - origin.offset, matches);
            }
        };
        MatchSink candidates{text.size(), verify};
        seed_matcher_->find(text, candidates);
        candidates.flush();
    }

private:
    std::shared_ptr<PatternSet const> patterns_;
    std::vector<SeedOrigin> origins_;
    std::unique_ptr<Matcher> seed_matcher_;
};

} // namespace motifgrep
