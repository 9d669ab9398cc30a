#include "pattern/regex/regex_properties.hpp"

#include "alphabet/letter_sets.hpp"
#include "pattern/regex/regex.hpp"

#include <algorithm>
#include <functional>

namespace motifgrep {
namespace {

using Kind = RegexToken::Kind;

constexpr std::size_t unbounded = RegexToken::unbounded;
constexpr std::size_t longest_affix = 256;

std::size_t sum(std::size_t one, std::size_t other) {
    return one == unbounded || other == unbounded ? unbounded : one + other;
}

CodeSets joined(CodeSets first, CodeSets const& second) {
    first.insert(first.end(), second.begin(), second.end());
    return first;
}

/// The union of two patterns, position by position, over their first `length` positions.
template <typename Iterator>
CodeSets united(Iterator one, Iterator other, std::size_t length) {
    CodeSets both(length);
    std::transform(one, one + static_cast<std::ptrdiff_t>(length), other, both.begin(), std::bit_or{});
    return both;
}

Loops merged(Loops const& one, Loops const& other, std::size_t others) {
    return {one.accepted | other.accepted, one.looped | other.looped, others};
}

/// Rules for `fold_regex` that derive an expression's properties from those of its parts.
struct PropertyRules {
    Alphabet alphabet;

    static RegexProperties empty() { return {}; }

    [[nodiscard]] RegexProperties single(RegexToken const& token) const {
        if (token.kind != Kind::character)
            return empty();
        std::string_view const letters = alphabet == Alphabet::dna ? Dna::letters : Protein::letters;
        CodeSet set = 0;
        for (char const letter : letters_matched_by(token, alphabet))
            set |= CodeSet{1} << letters.find(letter);
        // \C matches any byte, so also what no set of codes does.
        if (set == 0 || token.text == "\\C")
            return {.shortest = 1, .longest = 1, .loops = {~CodeSet{0}, 0, 1}};
        RegexProperties letter{1, 1, {set}, {set}, {}, {set, 0, 1}};
        keep_if_cheaper({{letter.prefix}}, letter);
        return letter;
    }

    [[nodiscard]] RegexProperties then(RegexProperties const& first, RegexProperties const& second) const {
        RegexProperties both{first.shortest + second.shortest,
                             sum(first.longest, second.longest),
                             first.prefix,
                             second.suffix,
                             first.prefilter,
                             merged(first.loops, second.loops, first.loops.others + second.loops.others)};
        if (first.prefix.size() == first.longest)
            both.prefix = joined(first.prefix, second.prefix);
        if (second.suffix.size() == second.longest)
            both.suffix = joined(first.suffix, second.suffix);
        if (both.prefix.size() > longest_affix)
            both.prefix.resize(longest_affix);
        if (both.suffix.size() > longest_affix)
            both.suffix.erase(both.suffix.begin(), both.suffix.end() - longest_affix);
        if (first.longest != unbounded) {
            Prefilter const& later = second.prefilter;
            keep_if_cheaper(
                {later.substrings, first.shortest + later.nearest, first.longest + later.furthest}, both);
            keep_if_cheaper({{joined(first.suffix, second.prefix)},
                             first.shortest - first.suffix.size(),
                             first.longest - first.suffix.size()},
                            both);
        }
        return both;
    }

    [[nodiscard]] RegexProperties either(RegexProperties const& one, RegexProperties const& other) const {
        RegexProperties any{std::min(one.shortest, other.shortest), std::max(one.longest, other.longest),
                            united(one.prefix.begin(), other.prefix.begin(),
                                   std::min(one.prefix.size(), other.prefix.size())),
                            united(one.suffix.rbegin(), other.suffix.rbegin(),
                                   std::min(one.suffix.size(), other.suffix.size()))};
        any.loops = merged(one.loops, other.loops, std::max(one.loops.others, other.loops.others));
        std::reverse(any.suffix.begin(), any.suffix.end());
        keep_if_cheaper({{any.prefix}}, any);
        if (!one.prefilter.substrings.empty() && !other.prefilter.substrings.empty()) {
            Prefilter all{one.prefilter.substrings, std::min(one.prefilter.nearest, other.prefilter.nearest),
                          std::max(one.prefilter.furthest, other.prefilter.furthest)};
            all.substrings.insert(all.substrings.end(), other.prefilter.substrings.begin(),
                                  other.prefilter.substrings.end());
            keep_if_cheaper(std::move(all), any);
        }
        return any;
    }

    [[nodiscard]] RegexProperties repeat(RegexProperties const& part, RegexToken const& counts) const {
        RegexProperties run;
        for (std::size_t count = 0; count < counts.fewest; ++count)
            run = then(run, part);
        // With more repeats, a match still begins and ends as one with the fewest does.
        run.longest =
            counts.most == unbounded || part.longest == unbounded ? unbounded : part.longest * counts.most;
        Loops const& own = part.loops;
        run.loops = counts.most == unbounded ? Loops{own.accepted, own.accepted, 0}
                                             : Loops{own.accepted, own.looped, own.others * counts.most};
        return run;
    }

    void keep_if_cheaper(Prefilter prefilter, RegexProperties& properties) const {
        if (cost_of(prefilter) < cost_of(properties.prefilter))
            properties.prefilter = std::move(prefilter);
    }

    /// A rough estimate of a search with this prefilter, where 1 is the cost of running RE2 over all the
    /// text.
    [[nodiscard]] double cost_of(Prefilter const& prefilter) const {
        constexpr double cost_to_search = 0.04;
        constexpr double least_chance = 0.01;
        double const cost_of_candidate = 3 + static_cast<double>(prefilter.furthest - prefilter.nearest) / 4;
        double cost = prefilter.substrings.empty() ? 1 : 0;
        for (CodeSets const& substring : prefilter.substrings) {
            double chance = 1;
            for (CodeSet const set : substring)
                chance *= std::max(chance_of(alphabet, set), least_chance);
            cost += cost_to_search + chance * cost_of_candidate;
        }
        return cost;
    }
};

} // namespace

RegexProperties properties_of(std::string_view expression, Alphabet alphabet) {
    // Text gets no prefilter, as our matchers have no classes for it.
    if (alphabet == Alphabet::text)
        return {0, unbounded};
    std::vector<RegexToken> const tokens = regex_tokens(expression);
    RegexProperties properties = fold_regex(tokens, PropertyRules{alphabet});
    properties.has_anchor = std::any_of(tokens.begin(), tokens.end(), [](RegexToken const& token) {
        return token.kind == Kind::start || token.kind == Kind::end || token.kind == Kind::assertion;
    });
    return properties;
}

} // namespace motifgrep
