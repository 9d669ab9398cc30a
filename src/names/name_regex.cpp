#include "names/name_regex.hpp"

#include "names/header.hpp"
#include "names/word_rule.hpp"

namespace motifgrep {
namespace {

re2::StringPiece piece_of(std::string_view text) {
    return {text.data(), text.size()};
}

} // namespace

NameRegex::NameRegex(std::string_view text, NameRules rules) : match_{rules.match} {
    for (auto const encoding : {RE2::Options::EncodingLatin1, RE2::Options::EncodingUTF8}) {
        RE2::Options options;
        options.set_case_sensitive(!rules.ignores_case);
        options.set_encoding(is_utf8(text) ? encoding : RE2::Options::EncodingLatin1);
        Compiled& compiled = encoding == RE2::Options::EncodingUTF8 ? for_utf8_ : for_bytes_;
        compiled.plain = compile_regex(std::string{text}, options);
        if (match_ == NameMatch::word)
            compiled.as_word = compile_regex(as_word(text), options);
    }
}

std::size_t NameRegex::count(std::string_view header) const {
    Compiled const& regex = is_utf8(header) ? for_utf8_ : for_bytes_;
    re2::StringPiece const text = piece_of(header);
    std::size_t count = 0;
    if (match_ == NameMatch::exact) {
        for_each_title(header, [&](std::string_view title) {
            std::string_view const name = field_of(title, Field::name);
            count += !name.empty() && RE2::FullMatch(piece_of(name), *regex.plain) ? 1U : 0U;
        });
        return count;
    }
    std::array<re2::StringPiece, 2> groups;
    for (std::size_t from = 0; from < text.size() && regex.plain->Match(text, from, text.size(),
                                                                        RE2::UNANCHORED, groups.data(), 1);) {
        auto const begin = static_cast<std::size_t>(groups[0].data() - text.data());
        groups[1] = groups[0];
        // A shorter or a later match may be a word where this one is not.
        if (regex.as_word && !stands_alone(header, begin, begin + groups[0].size())) {
            if (!regex.as_word->Match(text, begin == 0 ? 0 : previous_character(header, begin), text.size(),
                                      RE2::UNANCHORED, groups.data(), 2))
                break;
        }
        count += groups[1].empty() ? 0U : 1U;
        from = std::max(static_cast<std::size_t>(groups[1].end() - text.data()), begin + 1);
    }
    return count;
}

} // namespace motifgrep
