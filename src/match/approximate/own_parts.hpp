#pragma once

#include "match/approximate/verifier.hpp"
#include "match/shared_words.hpp"

namespace motifgrep {

/// What tells the motifs of a set apart, as a set of its own whose ids are the motifs' indexes.
struct UniqueSeeds {
    /// A motif whose own part would match too often by chance is taken whole.
    UniqueSeeds(PatternSet const& patterns, SharedWords const& shared);

    PatternSet parts;
    std::vector<std::uint32_t> offsets; ///< Where each part begins in its motif.
};

/// Motifs with no gaps that share a part. A stretch of a hit has no more mismatches than the hit, so another
/// matcher finds their own parts, and each find is compared in full.
template <typename Letters, typename Counter>
class Completer final : public Matcher {
public:
    Completer(std::shared_ptr<PatternSet const> patterns, std::vector<std::uint32_t> offsets,
              std::unique_ptr<Matcher> parts)
        : patterns_{std::move(patterns)}, offsets_{std::move(offsets)}, parts_{std::move(parts)} {}

    void find(Codes text, MatchSink& matches) const override {
        MatchSink candidates{text.size(), [&](std::span<Match const> parts) {
                                 for (Match const& part : parts)
                                     if (part.start >= offsets_[part.id])
                                         Verifier<Letters, Counter>{text, patterns_->motifs[part.id],
                                                                    patterns_->mismatches}
                                             .check(part.start - offsets_[part.id], matches);
                             }};
        parts_->find(text, candidates);
        candidates.flush();
    }

private:
    std::shared_ptr<PatternSet const> patterns_;
    std::vector<std::uint32_t> offsets_;
    std::unique_ptr<Matcher> parts_;
};

} // namespace motifgrep
