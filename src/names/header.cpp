#include "names/header.hpp"

#include "input/record_id.hpp"
#include "names/dialects.hpp"

namespace motifgrep {
namespace {

/// Tells `WP_1.1`, `AAA12345`, `1ABC_a` and `sp|P1|A_B` from what a name has after a `>`, as in ">90%",
/// ">100kDa" or "Arg >Cys".
bool looks_like_accession(std::string_view id) {
    std::string_view const word = id.substr(0, id.find('|'));
    auto const has = [&](auto test) { return std::any_of(word.begin(), word.end(), test); };
    // The code of a database, such as "sp".
    if (word.size() != id.size() && word.size() > 1 && std::all_of(word.begin(), word.end(), is_letter))
        return true;
    if (!has(is_digit) || !has(is_letter) ||
        has([](char letter) { return !is_letter(letter) && !is_digit(letter) && !is_one_of(letter, "._-"); }))
        return false;
    constexpr std::size_t shortest_without_version = 6;
    return is_one_of('_', word) || (is_letter(word.front()) && is_one_of('.', word)) ||
           (word.size() >= shortest_without_version && !has(is_lower));
}

/// Whether the text after a colon is a coordinate or an id, as in `chr1:5-9`, `len:120` or `HGNC:11998`, but
/// not in `EC:1.1.1.1` or `acyl-CoA:1-acyl`.
bool is_place_or_id(std::string_view rest) {
    std::string_view const word = title_text::without_suffix(first_word(rest), ",");
    auto const digits = std::count_if(word.begin(), word.end(), is_digit);
    return digits >= 5 ? !is_one_of('.', word.substr(0, 2))
                       : digits != 0 && consists_of("0123456789-(+)", word);
}

} // namespace

std::string_view field_of(std::string_view title, HeaderField field) {
    title = after_spaces(trim(title));
    std::string_view const id = record_id(title);
    Title const parts{title, id, after_spaces(title.substr(id.size()))};
    Dialect const& dialect = dialect_of(parts);
    std::string_view const text = dialect.has_fields_in_id ? title : parts.text;
    if (field == HeaderField::name)
        return trim(dialect.name(text));
    return trim(field == HeaderField::organism ? dialect.organism(text) : dialect.gene(text));
}

bool holds_ids(std::string_view name) {
    constexpr std::size_t more_than_in_a_family = 5; // As in DUF1234.
    std::size_t digits = 0;
    bool is_first_word = true;
    for (std::size_t position = 0; position < name.size(); ++position) {
        char const letter = name[position];
        bool const is_inside_word =
            position != 0 && position + 1 < name.size() && !is_blank(name[position + 1]);
        digits = is_digit(letter) ? digits + 1 : 0;
        is_first_word = is_first_word && !is_blank(letter);
        if (letter == '|' || (letter == '=' && is_inside_word) ||
            (is_first_word && digits >= more_than_in_a_family) ||
            (letter == ':' && is_inside_word && is_place_or_id(name.substr(position + 1))))
            return true;
    }
    return false;
}

std::size_t end_of_first_title(std::string_view titles) {
    for (std::size_t mark = titles.find('>', 2); mark != std::string_view::npos;
         mark = titles.find('>', mark + 1)) {
        if (titles[mark - 1] != ' ')
            continue;
        // After an organism the title is over, so any id will do.
        std::string_view const word = first_word(titles.substr(mark + 1));
        if (!word.empty() &&
            ((titles[mark - 2] == ']' && is_letter(word.front())) || looks_like_accession(word)))
            return mark - 1;
    }
    return titles.size();
}

} // namespace motifgrep
