#pragma once

#include "scan/query.hpp"

#include <map>
#include <tuple>

namespace motifgrep {

/// The rule of `--best` for two hits that are equally good: they tie, and so neither is kept, unless it makes
/// no difference which is taken. Each thread needs its own, as it caches which patterns mean the same.
/// Working that out takes longer than finding a hit, and a pattern that was given twice raises the question
/// at each.
class TieRule {
public:
    /// `outputs` has the number of each pattern's output under `--split`, and is otherwise empty.
    explicit TieRule(Query const& query, std::span<std::uint32_t const> outputs = {})
        : query_{query}, outputs_{outputs} {}

    bool are_tied(std::uint32_t one, std::uint32_t other, Alphabet alphabet) {
        constexpr std::size_t most_cached = 100'000;
        if (one == other || (!outputs_.empty() && outputs_[one] == outputs_[other]))
            return false;
        if (are_equal_.size() == most_cached)
            are_equal_.clear();
        auto const [entry, is_new] = are_equal_.try_emplace({one, other, alphabet});
        if (is_new)
            entry->second = query_.are_equal(one, other, alphabet);
        return !entry->second;
    }

private:
    Query const& query_;
    std::span<std::uint32_t const> outputs_;
    std::map<std::tuple<std::uint32_t, std::uint32_t, Alphabet>, bool> are_equal_;
};

} // namespace motifgrep
