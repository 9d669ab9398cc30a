#pragma once

#include "match/matcher.hpp"

#include <mutex>

namespace motifgrep {

/// Under `--ambiguous any`, a letter such as N matches every position, which defeats hashes and tables. So a
/// fast matcher takes the patterns as if there were no such letters. Around one or a few, it is then shown
/// each plain text that the stretch may stand for. Only stretches with more go to a slow matcher.
class NearAmbiguity final : public Matcher {
public:
    /// What to do with a match that crosses from one stretch into the next, as they are joined into one text.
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

/// The patterns as a matcher must take them that knows nothing of `PatternSet::ambiguity`.
PatternSet with_loose_literals(PatternSet patterns);

/// The patterns, accepting no ambiguous letter. They are literals again where they can be.
PatternSet for_plain_text(PatternSet const& patterns);

} // namespace motifgrep
