#include "pattern/regex.hpp"

#include "alphabet/encode.hpp"
#include "pattern/diagnostics.hpp"
#include "support/text.hpp"

#include <algorithm>

namespace motifgrep {
namespace {

/// A character of an expression that stands for itself or is an operator.
struct Token {
    std::size_t position;
    bool is_in_class = false;
    bool is_quoted = false;
};

/// How long the escape, flags or class name is that `rest` begins with; 0 if there is none.
std::size_t opaque_length(std::string_view rest, bool is_in_class) {
    auto const through = [&](std::string_view ends) {
        return std::min(rest.find_first_of(ends), rest.size()) + 1;
    };
    if (rest.size() > 2 && rest[0] == '\\' && is_one_of(rest[1], "pPx"))
        return rest[2] == '{' ? through("}") : 3 + (rest[1] == 'x' ? 1U : 0U);
    if (rest.starts_with('\\'))
        return 2;
    if (is_in_class)
        return rest.starts_with("[:") ? through("]") : 0;
    return rest.starts_with("(?") ? through(":)>") : 0;
}

std::vector<Token> tokens_of(std::string_view text) {
    std::vector<Token> tokens;
    bool is_in_class = false;
    for (std::size_t position = 0; position < text.size();) {
        if (text.substr(position).starts_with("\\Q")) {
            std::size_t const end = std::min(text.find("\\E", position), text.size());
            for (position += 2; position < end; ++position)
                tokens.push_back({position, false, true});
        } else if (std::size_t const skipped = opaque_length(text.substr(position), is_in_class)) {
            position += skipped;
        } else {
            tokens.push_back({position, is_in_class});
            is_in_class = is_in_class ? text[position] != ']' : text[position] == '[';
            ++position;
        }
    }
    return tokens;
}

template <typename Test>
bool has_operator(std::string_view text, Test test) {
    std::vector<Token> const tokens = tokens_of(text);
    return std::any_of(tokens.begin(), tokens.end(), [&](Token token) {
        return !token.is_in_class && !token.is_quoted && test(text.substr(token.position));
    });
}

/// A list of patterns, or a motif, is a valid expression too, but one that can never match a sequence.
void refuse_what_no_sequence_has(std::string_view text) {
    bool is_in_count = false;
    for (Token const token : tokens_of(text)) {
        char const letter = text[token.position];
        is_in_count = letter == '{' || (is_in_count && letter != '}');
        if (!token.is_in_class && !is_in_count && is_one_of(letter, ",- "))
            fail_at(text, token.position,
                    describe(letter) + " matches nothing in a sequence; " +
                        (letter == ',' ? "for several patterns, repeat -p" : "for a motif, leave out -E"));
    }
}

/// Writes U as T and X as N, as the sequence will be.
std::string spell_as_dna(std::string_view text) {
    std::string spelled{text};
    for (Token const token : tokens_of(text)) {
        std::size_t const position = token.position;
        char const letter = to_upper(text[position]);
        bool const bounds_range =
            token.is_in_class && (text[position - 1] == '-' || text.substr(position + 1).starts_with('-'));
        if (!is_letter(letter) || bounds_range)
            continue;
        if (is_foreign(Alphabet::dna, letter))
            fail_misfit(text, position, Alphabet::dna);
        if (letter == 'U' || letter == 'X')
            spelled[position] = letter == 'U' ? 'T' : 'N';
    }
    return spelled;
}

} // namespace

std::unique_ptr<RE2> compile_regex(std::string const& text, RE2::Options options) {
    // RE2's default of 8 MB drops expressions such as `A.{12}T` from its DFA to a far slower engine.
    constexpr std::int64_t memory_limit = std::int64_t{64} << 20U;
    options.set_max_mem(memory_limit);
    options.set_log_errors(false);
    options.set_longest_match(!has_operator(text, [](std::string_view rest) {
        return rest.size() > 1 && is_one_of(rest[0], "*+?}") && rest[1] == '?';
    }));
    auto regex = std::make_unique<RE2>(text, options);
    if (!regex->ok())
        fail_at(text, std::min(text.find(regex->error_arg()), text.size()), regex->error());
    return regex;
}

std::unique_ptr<RE2> compile_sequence_regex(std::string_view text, Alphabet alphabet) {
    if (alphabet != Alphabet::text)
        refuse_what_no_sequence_has(text);
    RE2::Options options{RE2::Latin1};
    options.set_case_sensitive(alphabet == Alphabet::text);
    options.set_never_nl(alphabet != Alphabet::text);
    options.set_never_capture(true);
    return compile_regex(alphabet == Alphabet::dna ? spell_as_dna(text) : std::string{text}, options);
}

bool has_end_anchor(std::string_view text) {
    return contains(text, "\\z") || has_operator(text, [](std::string_view rest) { return rest[0] == '$'; });
}

} // namespace motifgrep
