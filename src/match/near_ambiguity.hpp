#pragma once

#include "match/matcher.hpp"

#include <mutex>

namespace motifgrep {

/// The matcher for large sets under `--ambiguous any`, where an N in the text matches every position, which
/// defeats hashes and tables. A fast matcher searches the text as if ambiguous letters matched nothing. It
/// then searches each plain text that the interval around such letters may stand for. Intervals that stand
/// for too many go to a slow matcher that handles ambiguity itself.
class NearAmbiguity final : public Matcher {
public:
    /// Intervals are joined into one text to be searched. A match across the boundary of two is dropped; a
    /// finder's range of candidates is clipped to each.
    enum class AtBoundary : bool { drop, clip };

    using Make = std::function<std::unique_ptr<Matcher>()>;

    struct Settings {
        Alphabet alphabet;
        std::size_t pattern_count;
        std::size_t span; ///< No match is longer.
        AtBoundary at_boundary;
    };

    /// The slow matcher is made only when it is first needed.
    NearAmbiguity(std::unique_ptr<Matcher> fast, Make make_slow, Settings settings)
        : fast_{std::move(fast)}, make_slow_{std::move(make_slow)}, settings_{settings} {}

    void find(Codes text, MatchSink& matches) const override;

private:
    [[nodiscard]] Matcher const& slow() const;

    std::unique_ptr<Matcher> fast_;
    Make make_slow_;
    mutable std::once_flag is_made_;
    mutable std::unique_ptr<Matcher> slow_;
    Settings settings_;
};

/// Under `--ambiguous any`, turns each literal into a motif that lists the ambiguous codes which it accepts.
/// Matchers need this, as they ignore `PatternSet::ambiguity`.
PatternSet with_loose_literals(PatternSet patterns);

/// The patterns with all ambiguous codes taken out of their sets. Motifs become literals where they can.
PatternSet for_plain_text(PatternSet const& patterns);

} // namespace motifgrep
