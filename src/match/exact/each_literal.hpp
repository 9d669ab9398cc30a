#pragma once

#include "match/matcher.hpp"

namespace motifgrep {

/// Serves a set of literals with an algorithm for one, by a pass for each.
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
    /// The tables of a million patterns would fill the memory, and cost less to remake than a pass does.
    static constexpr std::size_t most_kept = 1024;

    Literals literals_;
    std::vector<Search> searches_;
};

} // namespace motifgrep
