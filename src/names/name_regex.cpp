#include "names/name_regex.hpp"

#include "support/fork_guard.hpp"
#include "support/text.hpp"

#include <fmt/format.h>
#include <re2/re2.h>

namespace motifgrep {
namespace {

constexpr char const* word_group = "motifgrep_word";
constexpr char const* word_break = R"([^\pL\pN])";

/// Whether the first character is neither a letter nor a digit. A byte that is not valid UTF-8 counts as a
/// letter, as most such bytes are in Latin-1.
bool begins_with_break(std::string_view text) {
    if (byte_of(text.front()) < 0x80)
        return !is_letter(text.front()) && !is_digit(text.front());
    ForkGuard const guard;
    static RE2 const regex{word_break};
    return regex.Match({text.data(), text.size()}, 0, text.size(), RE2::ANCHOR_START, nullptr, 0);
}

re2::StringPiece piece_of(std::string_view text) {
    return {text.data(), text.size()};
}

/// Wraps `expression` so that it matches only a whole word. The word is the group named `word_group`, which
/// is the first or the second group.
std::string as_word(std::string_view expression) {
    std::size_t const quote = expression.rfind("\\Q");
    bool const is_quote_open = quote != std::string_view::npos && !contains(expression.substr(quote), "\\E");
    return fmt::format("(?:^|{0})(?P<{3}>{1}{2})(?:$|{0})", word_break, expression,
                       is_quote_open ? "\\E" : "", word_group);
}

/// Where the character before `position` begins.
std::size_t previous_character(std::string_view text, std::size_t position) {
    constexpr std::size_t longest_character = 4;
    std::size_t begin = position - 1;
    while (begin > 0 && position - begin < longest_character && (byte_of(text[begin]) & 0xC0U) == 0x80U)
        --begin;
    return byte_of(text[begin]) >= 0xC0U ? begin : position - 1;
}

} // namespace

bool stands_alone(std::string_view header, std::size_t begin, std::size_t end) {
    return (begin == 0 || begins_with_break(header.substr(previous_character(header, begin)))) &&
           (end == header.size() || begins_with_break(header.substr(end)));
}

NameRegex::NameRegex(std::string_view text, NameRules rules) : match_{rules.match} {
    RE2::Options options;
    options.set_case_sensitive(!rules.ignores_case);
    plain_ = compile_regex(as_utf8(text), options);
    if (match_ == NameExtent::word)
        as_word_ = compile_regex(as_word(as_utf8(text)), options);
}

std::size_t NameRegex::count(Batch const& batch, std::size_t piece) const {
    if (match_ != NameExtent::exact) {
        std::string_view const header = batch.header(batch.pieces[piece]);
        return is_utf8(header) ? count_in_utf8(header) : count_in_utf8(as_utf8(header));
    }
    std::size_t count = 0;
    for_each_field(batch, piece, HeaderField::name, [&](std::string_view name, std::string_view /*title*/) {
        bool const is_it =
            is_utf8(name) ? RE2::FullMatch(piece_of(name), *plain_) : RE2::FullMatch(as_utf8(name), *plain_);
        count += is_it && !name.empty() ? 1U : 0U;
    });
    return count;
}

std::size_t NameRegex::count_in_utf8(std::string_view header) const {
    re2::StringPiece const text = piece_of(header);
    std::size_t count = 0;
    re2::StringPiece match;
    for (std::size_t from = 0;
         from < text.size() && plain_->Match(text, from, text.size(), RE2::UNANCHORED, &match, 1);) {
        auto const begin = static_cast<std::size_t>(match.data() - text.data());
        // A shorter or a later match may be a word where this one is not.
        if (as_word_ && !stands_alone(header, begin, begin + match.size())) {
            std::array<re2::StringPiece, 3> groups;
            if (!as_word_->Match(text, begin == 0 ? 0 : previous_character(header, begin), text.size(),
                                 RE2::UNANCHORED, groups.data(), groups.size()))
                break;
            match = groups.at(static_cast<std::size_t>(as_word_->NamedCapturingGroups().at(word_group)));
        }
        count += match.empty() ? 0U : 1U;
        from = std::max(static_cast<std::size_t>(match.end() - text.data()), begin + 1);
    }
    return count;
}

} // namespace motifgrep
