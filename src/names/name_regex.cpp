#include "names/name_regex.hpp"

#include "names/header.hpp"

namespace motifgrep {
namespace {

constexpr std::string_view word_break = R"([^\pL\pN])";

re2::StringPiece piece_of(std::string_view text) {
    return {text.data(), text.size()};
}

/// Bytes that are no UTF-8 count as letters, which in Latin-1 most of them are.
bool begins_with_break(std::string_view text) {
    if (byte_of(text.front()) < 0x80)
        return !is_letter(text.front()) && !is_digit(text.front());
    static RE2 const regex{std::string{word_break}};
    return regex.Match(piece_of(text), 0, text.size(), RE2::ANCHOR_START, nullptr, 0);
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

NameRegex::NameRegex(std::string_view text, NameRules rules) : match_{rules.match} {
    RE2::Options options;
    options.set_case_sensitive(!rules.ignores_case);
    plain_ = compile_regex(std::string{text}, options);
    if (match_ == NameMatch::word) {
        std::string const edge{word_break};
        as_word_ = compile_regex("(?:^|" + edge + ")(" + std::string{text} + ")(?:$|" + edge + ")", options);
    }
}

std::size_t NameRegex::count(std::string_view header) const {
    re2::StringPiece const text = piece_of(header);
    std::size_t count = 0;
    if (match_ == NameMatch::exact) {
        for_each_title(header, [&](std::string_view title) {
            std::string_view const name = field_of(title, Field::name);
            count += !name.empty() && RE2::FullMatch(piece_of(name), *plain_) ? 1U : 0U;
        });
        return count;
    }
    std::array<re2::StringPiece, 2> groups;
    for (std::size_t from = 0;
         from < text.size() && plain_->Match(text, from, text.size(), RE2::UNANCHORED, groups.data(), 1);) {
        auto const begin = static_cast<std::size_t>(groups[0].data() - text.data());
        groups[1] = groups[0];
        // A shorter or a later match may be a word where this one is not.
        if (as_word_ && !stands_alone(header, begin, begin + groups[0].size())) {
            if (!as_word_->Match(text, begin == 0 ? 0 : previous_character(header, begin), text.size(),
                                 RE2::UNANCHORED, groups.data(), 2))
                break;
        }
        count += groups[1].empty() ? 0U : 1U;
        from = std::max(static_cast<std::size_t>(groups[1].end() - text.data()), begin + 1);
    }
    return count;
}

bool stands_alone(std::string_view header, std::size_t begin, std::size_t end) {
    return (begin == 0 || begins_with_break(header.substr(previous_character(header, begin)))) &&
           (end == header.size() || begins_with_break(header.substr(end)));
}

} // namespace motifgrep
