#include "names/header.hpp"

#include "support/text.hpp"

#include <optional>

namespace motifgrep {
namespace {

using Found = std::optional<std::string_view>;

Found after(std::string_view key, std::string_view text) {
    std::size_t const position = text.find(key);
    return position == std::string_view::npos ? Found{} : text.substr(position + key.size());
}

/// The value of a tag such as `[protein=...]`, which may hold brackets itself.
Found tag_value(std::string_view opening, std::string_view text) {
    Found const rest = after(opening, text);
    int depth = 1;
    for (std::size_t end = 0; rest && end < rest->size(); ++end) {
        depth += ((*rest)[end] == '[' ? 1 : 0) - ((*rest)[end] == ']' ? 1 : 0);
        if (depth == 0)
            return rest->substr(0, end);
    }
    return rest;
}

/// UniProt's value of `key` runs up to the next key of two capitals, such as ` OX=`.
Found uniprot_value(std::string_view key, std::string_view text) {
    Found const rest = after(key, text);
    auto const is_capital = [](char letter) { return letter >= 'A' && letter <= 'Z'; };
    for (std::size_t end = 0; rest && end + 3 < rest->size(); ++end)
        if ((*rest)[end] == ' ' && is_capital((*rest)[end + 1]) && is_capital((*rest)[end + 2]) &&
            (*rest)[end + 3] == '=')
            return rest->substr(0, end);
    return rest;
}

/// Takes a closing `[...]` off `text`, and returns what it holds. Brackets nest.
Found take_closing_brackets(std::string_view& text) {
    int depth = 0;
    for (std::size_t begin = text.size(); text.ends_with(']') && begin-- > 0;) {
        depth += (text[begin] == ']' ? 1 : 0) - (text[begin] == '[' ? 1 : 0);
        if (depth == 0) {
            // In "dismutase[Mn]" they are part of a word.
            if (begin != 0 && !is_blank(text[begin - 1]))
                break;
            std::string_view const inside = text.substr(begin + 1, text.size() - begin - 2);
            text = trim(text.substr(0, begin));
            return inside;
        }
    }
    return std::nullopt;
}

/// Takes NCBI's closing organism off `text`, or any closing tags in its place, and returns the organism.
std::string_view take_organism(std::string_view& text) {
    auto const is_tag = [](Found inside) { return inside && is_one_of('=', first_word(*inside)); };
    Found const last = take_closing_brackets(text);
    if (!is_tag(last))
        return last.value_or("");
    for (std::string_view rest = text; is_tag(take_closing_brackets(rest));)
        text = rest;
    return {};
}

// Each of these takes what follows the id, with the blank before it.

std::string_view name_in(std::string_view text) {
    if (std::size_t const end = text.find(" OS="); end != std::string_view::npos)
        return text.substr(0, end);
    if (Found const tagged = tag_value("[protein=", text))
        return *tagged;
    if (Found const description = after(" description:", text); description && !description->starts_with(' '))
        return description->substr(0, description->find(" [Source:"));
    text = trim(text);
    take_organism(text);
    constexpr std::string_view many_species = "MULTISPECIES: ";
    return text.substr(text.starts_with(many_species) ? many_species.size() : 0);
}

std::string_view organism_in(std::string_view text) {
    if (Found const organism = uniprot_value(" OS=", text))
        return *organism;
    if (Found const tagged = tag_value("[organism=", text))
        return *tagged;
    return contains(text, " [Source:") ? "" : take_organism(text);
}

std::string_view gene_in(std::string_view text) {
    if (Found const gene = uniprot_value(" GN=", text))
        return *gene;
    if (Found const tagged = tag_value("[gene=", text))
        return *tagged;
    return first_word(after(" gene_symbol:", text).value_or(""));
}

} // namespace

std::string_view field_of(std::string_view title, Field field) {
    title = trim(title);
    std::string_view const text = title.substr(first_word(title).size());
    if (field == Field::name)
        return trim(name_in(text));
    return trim(field == Field::organism ? organism_in(text) : gene_in(text));
}

} // namespace motifgrep
