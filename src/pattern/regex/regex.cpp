#include "pattern/regex/regex.hpp"

#include "alphabet/encode.hpp"
#include "pattern/pattern_list.hpp"
#include "support/text.hpp"

#include <algorithm>
#include <functional>
#include <numeric>

namespace motifgrep {
namespace {

using Kind = RegexToken::Kind;

std::unique_ptr<RE2> compiled_as_it_is(std::string const& text, RE2::Options options) {
    options.set_log_errors(false);
    auto regex = std::make_unique<RE2>(text, options);
    if (!regex->ok())
        fail_at(text, std::min(text.find(regex->error_arg()), text.size()), regex->error());
    return regex;
}

/// RE2 factors out what alternatives have in common, and its release of 2022 then loses matches: if they
/// begin with the same byte above 127, or differ only in case. An empty group keeps them apart.
std::string with_alternatives_apart(std::string text, std::span<RegexToken const> tokens) {
    for (std::size_t index = tokens.size(); index-- > 0;)
        if (tokens[index].kind == Kind::bar)
            text.insert(tokens[index].position + 1, "()");
    return text;
}

/// Writes U as T and X as N, as the sequence will be.
void respell_as_dna(std::string& letters, std::size_t position) {
    if (char const letter = to_upper(letters[position]); letter == 'U' || letter == 'X')
        letters[position] = letter == 'U' ? 'T' : 'N';
}

RE2::Options options_for(Alphabet alphabet) {
    RE2::Options options{RE2::Latin1};
    options.set_case_sensitive(alphabet == Alphabet::text);
    options.set_never_nl(alphabet != Alphabet::text);
    // Sequences are in upper case and ASCII, so their alternatives need no groups between them.
    options.set_never_capture(alphabet != Alphabet::text);
    return options;
}

} // namespace

std::unique_ptr<RE2> compile_regex(std::string const& text, RE2::Options options) {
    options.set_max_mem(most_regex_memory);
    options.set_longest_match(true);
    std::unique_ptr<RE2> regex = compiled_as_it_is(text, options);
    std::vector<RegexToken> const tokens = regex_tokens(text);
    options.set_longest_match(std::none_of(tokens.begin(), tokens.end(), std::mem_fn(&RegexToken::is_lazy)));
    std::string const safe = options.never_capture() ? text : with_alternatives_apart(text, tokens);
    return safe == text && options.longest_match() ? std::move(regex) : compiled_as_it_is(safe, options);
}

std::unique_ptr<RE2> compile_sequence_regex(std::string_view text, Alphabet alphabet) {
    std::string spelled{text};
    std::unique_ptr<RE2> regex = compile_regex(spelled, options_for(alphabet));
    if (alphabet == Alphabet::text)
        return regex;
    std::vector<RegexToken> const tokens = regex_tokens(text);
    for (RegexToken const& token : tokens) {
        for (std::size_t const position : token.literals) {
            if (alphabet != Alphabet::dna)
                break;
            if (is_letter(text[position]) && is_foreign(Alphabet::dna, text[position]))
                fail_not_dna_letter(text, position);
            respell_as_dna(spelled, position);
        }
    }
    // What matches nothing is a line end in the text, and of all of RE2's syntax only \C would take one.
    std::for_each(tokens.rbegin(), tokens.rend(), [&](auto const& token) {
        if (token.text == "\\C" && !token.is_literal())
            spelled.erase(token.position, 1)[token.position] = '.';
    });
    return spelled == text ? std::move(regex) : compile_regex(spelled, options_for(alphabet));
}

std::unique_ptr<RE2> with_memory(std::unique_ptr<RE2> regex, std::int64_t memory) {
    // With less, the DFA could not hold even the few states that it needs to start.
    constexpr std::int64_t least_for_an_instruction = 4096;
    RE2::Options options = regex->options();
    options.set_max_mem(std::max(memory, regex->ProgramSize() * least_for_an_instruction));
    if (options.max_mem() >= regex->options().max_mem())
        return regex;
    auto smaller = std::make_unique<RE2>(regex->pattern(), options);
    return smaller->ok() ? std::move(smaller) : std::move(regex);
}

std::string letters_matched_by(RegexToken const& token, Alphabet alphabet) {
    std::string letters{alphabet == Alphabet::dna ? Dna::letters : Protein::letters};
    if (alphabet == Alphabet::text) {
        letters.resize(Text::size);
        std::iota(letters.begin(), letters.end(), '\0');
    }
    // Most tokens are plain letters, and to compile each would be slow.
    if (alphabet != Alphabet::text && token.is_literal() && !token.ignores_case)
        if (char const letter = to_upper(token.text[0]); letters.find(letter) != std::string::npos)
            return {letter};
    std::string spelled{token.text};
    for (std::size_t const position : token.literals)
        if (alphabet == Alphabet::dna)
            respell_as_dna(spelled, position - token.position);
    RE2::Options options = options_for(alphabet);
    options.set_case_sensitive(!token.ignores_case.value_or(!options.case_sensitive()));
    options.set_literal(token.is_literal());
    RE2 const regex{spelled, options};
    std::erase_if(letters, [&](char letter) { return !RE2::FullMatch({&letter, 1}, regex); });
    return letters;
}

bool has_end_anchor(std::string_view text) {
    std::vector<RegexToken> const tokens = regex_tokens(text);
    return std::any_of(tokens.begin(), tokens.end(), [](RegexToken const& token) {
        return token.kind == Kind::end || (token.kind == Kind::assertion && token.text == "$");
    });
}

} // namespace motifgrep
