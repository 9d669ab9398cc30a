#include "output/escape.hpp"

#include "support/text.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <string>

namespace motifgrep {
namespace {

/// Copies `text`, and calls `replace` at each special byte. `replace` returns how many bytes it consumed.
template <typename IsSpecial, typename Replace>
void append_escaped(Bytes& output, std::string_view text, IsSpecial is_special, Replace replace) {
    while (!text.empty()) {
        auto const plain =
            static_cast<std::size_t>(std::find_if(text.begin(), text.end(), is_special) - text.begin());
        append(output, text.substr(0, plain));
        text.remove_prefix(plain);
        if (!text.empty())
            text.remove_prefix(replace(text));
    }
}

template <typename IsSpecial>
void append_percent_encoded(Bytes& output, std::string_view text, IsSpecial is_special) {
    append_escaped(output, text, is_special, [&](std::string_view rest) {
        append(output, fmt::format("%{:02X}", byte_of(rest.front())));
        return std::size_t{1};
    });
}

std::size_t append_character(Bytes& output, std::string_view text) {
    std::size_t const size = character_size(text);
    append(output, size == 0 ? "\xEF\xBF\xBD" : text.substr(0, size));
    return std::max<std::size_t>(size, 1);
}

constexpr bool is_ascii(char letter) {
    return byte_of(letter) < 0x80;
}

} // namespace

void append_for_tsv(Bytes& output, std::string_view text) {
    append_escaped(
        output, text, [](char letter) { return is_control(letter); },
        [&](std::string_view rest) {
            std::size_t const named = std::string_view{"\t\n\r"}.find(rest.front());
            append(output, named != std::string_view::npos ? std::string{'\\', "tnr"[named]}
                                                           : fmt::format("\\x{:02X}", byte_of(rest.front())));
            return std::size_t{1};
        });
}

void append_for_csv(Bytes& output, std::string_view text) {
    bool const needs_quotes = std::any_of(text.begin(), text.end(), [](char letter) {
        return letter == ',' || letter == '"' || is_control(letter);
    });
    if (needs_quotes)
        output.push_back('"');
    std::string_view const start = trim_front(text);
    if (text.starts_with('\t') || (!start.empty() && is_one_of(start.front(), "=+-@\r")))
        output.push_back('\'');
    append_escaped(
        output, text, [](char letter) { return letter == '"'; },
        [&](std::string_view /*rest*/) {
            append(output, "\"\"");
            return std::size_t{1};
        });
    if (needs_quotes)
        output.push_back('"');
}

void append_for_json(Bytes& output, std::string_view text) {
    auto const is_special = [](char letter) {
        return letter == '"' || letter == '\\' || is_control(letter) || !is_ascii(letter);
    };
    output.push_back('"');
    append_escaped(output, text, is_special, [&](std::string_view rest) {
        char const letter = rest.front();
        if (!is_ascii(letter))
            return append_character(output, rest);
        append(output,
               is_control(letter) ? fmt::format("\\u{:04x}", byte_of(letter)) : std::string{'\\', letter});
        return std::size_t{1};
    });
    output.push_back('"');
}

void append_for_gff3_seqid(Bytes& output, std::string_view text) {
    append_percent_encoded(output, text, [](char letter) {
        return !is_letter(letter) && !is_digit(letter) && !is_one_of(letter, ".:^*$@!+_?-|");
    });
}

void append_for_gff3_attribute(Bytes& output, std::string_view text) {
    append_percent_encoded(output, text, [](char letter) {
        return is_control(letter) || !is_ascii(letter) || is_one_of(letter, "%;=&,");
    });
}

std::string for_terminal(std::string_view text) {
    Bytes output;
    append_escaped(
        output, text, [](char letter) { return is_control(letter) || !is_ascii(letter); },
        [&](std::string_view rest) {
            // U+0080 to U+009F are control characters too.
            std::size_t const size = is_ascii(rest.front()) ? 0 : character_size(rest);
            bool const is_shown = size != 0 && !(rest.front() == '\xC2' && byte_of(rest[1]) < 0xA0);
            append(output, is_shown ? std::string{rest.substr(0, size)}
                                    : fmt::format("\\x{:02X}", byte_of(rest.front())));
            return is_shown ? size : 1;
        });
    return std::string{view(output)};
}

std::string for_html(std::string_view text) {
    Bytes output;
    auto const is_special = [](char letter) {
        return is_one_of(letter, "&<>\"'") || is_control(letter) || !is_ascii(letter);
    };
    append_escaped(output, text, is_special, [&](std::string_view rest) {
        if (!is_ascii(rest.front()))
            return append_character(output, rest);
        if (is_control(rest.front()))
            append_for_tsv(output, rest.substr(0, 1));
        else
            append(output, fmt::format("&#{};", byte_of(rest.front())));
        return std::size_t{1};
    });
    return std::string{view(output)};
}

std::string for_shell(std::string_view word) {
    auto const is_safe = [](char letter) {
        return is_letter(letter) || is_digit(letter) || is_one_of(letter, "-_./,=:+");
    };
    if (!word.empty() && std::all_of(word.begin(), word.end(), is_safe))
        return std::string{word};
    std::string quoted = "'";
    for (char const letter : word)
        quoted += letter == '\'' ? std::string{R"('\'')"} : std::string{letter};
    return quoted + "'";
}

} // namespace motifgrep
