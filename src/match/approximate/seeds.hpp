#pragma once

#include "match/approximate/verifier.hpp"
#include "match/exact/q_gram.hpp"

namespace motifgrep {

/// A stretch of a motif with no gaps that accepts few enough words to list them.
struct Seed {
    std::uint32_t offset = 0;
    std::vector<CodeSet> sets;
    double chance = 1;
};

/// Cut into K + 1 parts, a match with K mismatches has one part with none. This gives the best seed of each
/// part, or nothing if the motif is too short to be cut.
std::vector<Seed> choose_seeds(Alphabet alphabet, Motif const& motif, std::uint32_t mismatches);

/// Adds each word that the seed accepts.
void list_words(Alphabet alphabet, Seed const& seed, PatternId id, Literals& words);

/// Large sets of motifs with no gaps: the q-gram matcher finds their seeds, and each find is compared in
/// full.
template <typename Letters, typename Counter>
class Seeded final : public Matcher {
public:
    Seeded(std::vector<Motif> motifs, std::uint32_t mismatches)
        : motifs_{std::move(motifs)}, mismatches_{mismatches}, finder_{list_seeds()} {}

    void find(Codes text, MatchSink& matches) const override {
        MatchSink candidates{
            text.size(), [&](std::span<Match const> seeds) {
                for (Match const& seed : seeds) {
                    Origin const origin = origins_[seed.id];
                    if (seed.start >= origin.offset)
                        Verifier<Letters, Counter>{text, motifs_[origin.motif], mismatches_}.check(
                            seed.start - origin.offset, matches);
                }
            }};
        finder_.find(text, candidates);
        candidates.flush();
    }

private:
    struct Origin {
        std::uint32_t motif;
        std::uint32_t offset;
    };

    Literals list_seeds() {
        Literals words;
        for (std::uint32_t motif = 0; motif < motifs_.size(); ++motif) {
            for (Seed const& seed : choose_seeds(Letters::kind, motifs_[motif], mismatches_)) {
                list_words(Letters::kind, seed, static_cast<PatternId>(origins_.size()), words);
                origins_.push_back({motif, seed.offset});
            }
        }
        return words;
    }

    std::vector<Motif> motifs_;
    std::uint32_t mismatches_;
    std::vector<Origin> origins_;
    QGram<Letters, Counter> finder_;
};

} // namespace motifgrep
