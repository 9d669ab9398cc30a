
#include "alphabet/letter_sets.hpp"
#include "pattern/motif/motif_syntax.hpp"
#include "pattern/pattern_list.hpp"
#include "pattern/regex/regex.hpp"
#include "support/fault.hpp"
#include "support/text.hpp"

#include <fmt/format.h>

#include <bit>
#include <bitset>

namespace motifgrep {
namespace {

using Kind = RegexToken::Kind;

bool matches_nothing(RegexToken const& token, Alphabet alphabet) {
    bool const is_plain_letter = token.is_literal() && is_letter(token.text[0]) && !token.ignores_case;
    return token.kind == Kind::character && !is_plain_letter && letters_matched_by(token, alphabet).empty();
}

/// Rules for `fold_regex` that tell whether an expression can match at all. They track the shapes that its
/// matches can have, where a shape is a combination of the three flags below.
struct ShapeRules {
    static constexpr unsigned has_letters = 1;
    static constexpr unsigned is_at_start = 2;
    static constexpr unsigned is_at_end = 4;
    using Shapes = std::bitset<8>;

    Alphabet alphabet;

    static Shapes empty() { return Shapes{}.set(0); }
    static Shapes either(Shapes one, Shapes other) { return one | other; }

    [[nodiscard]] Shapes single(RegexToken const& token) const {
        switch (token.kind) {
        case Kind::character: return Shapes{}.set(has_letters, !matches_nothing(token, alphabet));
        case Kind::start: return Shapes{}.set(is_at_start);
        case Kind::end: return Shapes{}.set(is_at_end);
        default: return empty();
        }
    }

    static Shapes then(Shapes firsts, Shapes seconds) {
        Shapes joined;
        for (unsigned first = 0; first < firsts.size(); ++first)
            for (unsigned second = 0; firsts[first] && second < seconds.size(); ++second)
                if (seconds[second] && !((first & has_letters) != 0 && (second & is_at_start) != 0) &&
                    !((first & is_at_end) != 0 && (second & has_letters) != 0))
                    joined.set(first | second);
        return joined;
    }

    /// With three flags, more than three repeats bring no new shape.
    static Shapes repeat(Shapes part, RegexToken const& counts) {
        Shapes all;
        Shapes run = empty();
        for (std::size_t count = 0; count <= std::min<std::size_t>(counts.most, 3); ++count) {
            if (count >= std::min<std::size_t>(counts.fewest, 3))
                all |= run;
            run = then(run, part);
        }
        return all;
    }
};

bool can_match(std::span<RegexToken const> tokens, Alphabet alphabet) {
    ShapeRules::Shapes const with_letters{0b1010'1010};
    return (fold_regex(tokens, ShapeRules{alphabet}) & with_letters).any();
}

bool is_motif(std::string_view text, Alphabet alphabet) try {
    parse_motif(tidy_motif(text, alphabet).text);
    return alphabet != Alphabet::text;
} catch (Fault const&) {
    return false;
}

std::string hint_for(std::string_view text, RegexToken const& token, Alphabet alphabet) {
    std::string_view const rest = text.substr(token.position);
    std::string_view const number = rest.substr(0, rest.find_first_not_of("0123456789"));
    if (is_motif(text, alphabet))
        return "; this is a motif, so leave out `-E`"_marked;
    if (rest.starts_with("{,"))
        return fmt::format("; write {{0{}", rest.substr(1, rest.find('}')));
    if (!number.empty())
        return fmt::format("; a repeat is written {{{}}}, and any letter as a dot", number);
    switch (rest.front()) {
    case ',': return "; for several patterns, repeat `-p`"_marked;
    case '{': return "; a repeat is written {2,4}, and any letter but P as [^P]";
    case '<': return "; the start is written ^";
    case '>': return "; the end is written $";
    default: return alphabet == Alphabet::text ? ", where each byte is a letter" : "";
    }
}

/// Whether an expression has a literal N beside other bases, as in `GANTC`, where it is nearly always meant
/// as any base. Alone or in a class, as in `N{20,}` or `[^N]`, it is meant for the gaps of an assembly.
bool has_n_among_bases(std::span<RegexToken const> tokens) {
    auto const has_literal = [&](std::string_view letters) {
        return std::any_of(tokens.begin(), tokens.end(), [&](RegexToken const& token) {
            return token.is_literal() && is_one_of(to_upper(token.text[0]), letters);
        });
    };
    return has_literal("N") && has_literal("ACGTU");
}

std::optional<std::string> literal_code_warning(char letter, Alphabet alphabet) {
    Residues const meaning = residues_of_letter(alphabet, letter);
    if (!is_letter(letter) || to_upper(letter) == 'N' || std::popcount(meaning) < 2)
        return std::nullopt;
    std::string_view const letters = alphabet == Alphabet::dna ? Dna::letters : Protein::letters;
    std::string members;
    for (std::size_t code = 0; code < letters.size(); ++code)
        if (((meaning >> code) & 1U) != 0)
            members += letters[code];
    return fmt::format("with `-E`, {} is literal; for what it stands for, write {}"_marked, letter,
                       to_upper(letter) == 'X' ? "a dot" : '[' + members + ']');
}

} // namespace

std::optional<std::string> check_regex(std::string_view text, Alphabet alphabet) {
    compile_sequence_regex(text, alphabet);
    std::vector<RegexToken> const tokens = regex_tokens(text);
    bool const cannot_match = !can_match(tokens, alphabet);
    for (RegexToken const& token : tokens) {
        if (!matches_nothing(token, alphabet))
            continue;
        std::string const cause =
            fmt::format("{} matches nothing in {}{}", quote(token.text),
                        alphabet == Alphabet::text ? "text" : "a sequence", hint_for(text, token, alphabet));
        if (cannot_match)
            fail_at(text, token.position, cause);
        return cause;
    }
    if (cannot_match)
        throw Fault(
            fmt::format("it can match no letters, as ^ stands only for the start and $ for the end{}",
                        is_motif(text, alphabet) ? "; this is a motif, so leave out `-E`"_marked : ""));
    for (RegexToken const& token : tokens) {
        for (std::size_t const position : token.literals) {
            if (alphabet == Alphabet::text && !token.is_literal() && byte_of(text[position]) > 0x7F)
                return "in text a class matches one byte; for longer characters, write (a|b) in place of "
                       "[ab]";
            if (alphabet != Alphabet::text)
                if (std::optional<std::string> warning = literal_code_warning(text[position], alphabet))
                    return warning;
        }
    }
    if (alphabet == Alphabet::dna && has_n_among_bases(tokens))
        return "with `-E`, N matches only an N in the sequence; for any base, write a dot, and to confirm "
               "the N, write [N]"_marked;
    return std::nullopt;
}

} // namespace motifgrep
