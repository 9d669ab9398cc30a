#pragma once

#include "scan/query.hpp"

#include <map>
#include <tuple>

namespace motifgrep {

/// Remembers for one thread which patterns mean the same. To work that out takes longer than to find a hit,
/// and a pattern that is given twice ties at every one.
class EqualPatterns {
public:
    explicit EqualPatterns(Query const& query) : query_{query} {}

    bool operator()(std::uint32_t one, std::uint32_t other, Alphabet alphabet) {
        constexpr std::size_t most_kept = 100'000;
        if (one == other)
            return true;
        if (known_.size() == most_kept)
            known_.clear();
        auto const [entry, is_new] = known_.try_emplace({one, other, alphabet});
        if (is_new)
            entry->second = query_.are_equal(one, other, alphabet);
        return entry->second;
    }

private:
    Query const& query_;
    std::map<std::tuple<std::uint32_t, std::uint32_t, Alphabet>, bool> known_;
};

} // namespace motifgrep
