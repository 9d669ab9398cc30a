#pragma once

#include "match/matcher.hpp"

#include <mutex>

namespace motifgrep {

/// Under `--ambiguous any`, a letter such as N matches every position, which defeats hashes and tables. But
/// such letters are rare. So a fast matcher takes the patterns as if there were none, and this one shows a
/// slow matcher just the stretches around them, joined into one text.
class NearAmbiguity final : public Matcher {
public:
    /// What to do with a match that crosses from one stretch into the next.
    enum class AtJoints : bool { drop, clip };

    using Make = std::function<std::unique_ptr<Matcher>()>;

    /// The slow matcher is made only when it is first needed. None of its matches is longer than `span`.
    NearAmbiguity(Make make, Alphabet alphabet, std::size_t span, AtJoints at_joints)
        : make_{std::move(make)}, alphabet_{alphabet}, span_{span}, at_joints_{at_joints} {}

    void find(Codes text, MatchSink& matches) const override;

private:
    [[nodiscard]] std::vector<Range> stretches_of(Codes text) const;

    Make make_;
    mutable std::once_flag is_made_;
    mutable std::unique_ptr<Matcher> inner_;
    Alphabet alphabet_;
    std::size_t span_;
    AtJoints at_joints_;
};

/// The patterns as a matcher must take them that knows nothing of `PatternSet::ambiguity`.
PatternSet with_loose_literals(PatternSet patterns);

/// The patterns, accepting no ambiguous letter. They are literals again where they can be.
PatternSet for_plain_text(PatternSet const& patterns);

} // namespace motifgrep
