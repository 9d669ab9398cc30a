#pragma once

#include <cstdint>
#include <limits>
#include <optional>
#include <span>
#include <string_view>
#include <utility>
#include <vector>

// Splits a regular expression into tokens, since RE2 does not expose its structure. The expression must be
// one that RE2 accepts.
namespace motifgrep {

struct RegexToken {
    enum class Kind : std::uint8_t {
        character, ///< Matches one: a literal, an escape, a class or the dot.
        repeat,
        open,
        close,
        bar,
        start,     ///< Of the text.
        end,       ///< Of the text.
        assertion, ///< Any other that matches no character, such as `\b`.
        flags
    };
    static constexpr std::size_t unbounded = std::numeric_limits<std::size_t>::max();

    Kind kind = Kind::character;
    std::size_t position = 0;
    std::string_view text;
    std::vector<std::size_t> literals; ///< The positions of its literal bytes, alone or in a class.
    std::optional<bool> ignores_case;  ///< Set only by a flag such as `(?i)`.
    std::size_t fewest = 0;
    std::size_t most = 0;
    bool is_lazy = false;

    [[nodiscard]] bool is_literal() const {
        return kind == Kind::character && text.size() == literals.size();
    }
};

std::vector<RegexToken> regex_tokens(std::string_view expression);

/// Works out a property of an expression from those of its parts. `Rules` gives that of the `empty`
/// expression and of a `single` token, and how `then`, `either` and `repeat` combine them.
template <typename Rules>
auto fold_regex(std::span<RegexToken const> tokens, Rules const& rules) {
    using Value = decltype(rules.empty());
    struct Group {
        std::optional<Value> earlier_choices;
        Value before;
        Value last; ///< What a repeat would apply to.
    };
    Group const fresh{std::nullopt, rules.empty(), rules.empty()};
    std::vector<Group> groups{fresh};
    auto const close = [&] {
        Group const group = std::move(groups.back());
        groups.pop_back();
        Value const choice = rules.then(group.before, group.last);
        return group.earlier_choices ? rules.either(*group.earlier_choices, choice) : choice;
    };
    auto const add = [&](Value value) {
        groups.back().before = rules.then(groups.back().before, std::exchange(groups.back().last, value));
    };
    for (RegexToken const& token : tokens) {
        switch (token.kind) {
        case RegexToken::Kind::open: groups.push_back(fresh); break;
        case RegexToken::Kind::close: add(close()); break;
        case RegexToken::Kind::bar: groups.push_back({close(), rules.empty(), rules.empty()}); break;
        case RegexToken::Kind::repeat: groups.back().last = rules.repeat(groups.back().last, token); break;
        case RegexToken::Kind::flags: break;
        default: add(rules.single(token));
        }
    }
    return close();
}

} // namespace motifgrep
