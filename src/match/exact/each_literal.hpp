#pragma once

#include "match/matcher.hpp"

namespace motifgrep {

/// Turns an algorithm for one literal into a matcher for a set, by one pass over the text for each.
template <typename Search>
class EachLiteral final : public Matcher {
public:
    explicit EachLiteral(Literals literals) : literals_{std::move(literals)} {
        for (std::size_t index = 0; index < std::min(literals_.size(), most_kept); ++index)
            searches_.emplace_back(literals_[index]);
    }

    void find(Codes text, MatchSink& matches) const override {
        for (std::size_t index = 0; index < literals_.size(); ++index) {
            std::size_t const length = literals_[index].size();
            auto const report = [&](std::size_t start) { matches.add(start, length, literals_.id(index)); };
            if (length > text.size())
                continue;
            if (index < searches_.size())
                searches_[index].find(text, report);
            else
                Search{literals_[index]}.find(text, report);
        }
    }

private:
    /// Only this many literals keep their tables. Those of a million would fill the memory, and to rebuild
    /// one costs less than its pass over the text.
    static constexpr std::size_t most_kept = 1024;

    Literals literals_;
    std::vector<Search> searches_;
};

} // namespace motifgrep
