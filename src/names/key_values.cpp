#include "names/dialects.hpp"

#include "support/text.hpp"

#include <algorithm>
#include <array>
#include <span>

namespace motifgrep {
namespace {

using namespace std::string_view_literals;

// The keys of each field, in upper case and in order of preference.
constexpr std::array name_keys{"PRODUCT"sv,     "GENE_PRODUCT"sv, "PROTEIN_NAME"sv,
                               "DESCRIPTION"sv, "DESC"sv,         "TRANSCRIPT_PRODUCT"sv,
                               "OG_NAME"sv,     "PROTEIN"sv,      "NAME"sv};
constexpr std::array organism_keys{"ORGANISM"sv, "ORGANISM_NAME"sv, "SPECIES"sv};
constexpr std::array gene_keys{"GENE_SYMBOL"sv, "GENE_NAME"sv, "SYMBOL"sv,     "GN"sv,
                               "LOCUS"sv,       "GENE"sv,      "PUB_GENE_ID"sv};
/// Keys of Phytozome and UniParc that give no field, but show that the title is made of key-value pairs.
constexpr std::array other_keys{"PACID"sv, "STATUS"sv};

/// What stands between a value and the next key.
constexpr std::string_view between_pairs = " \t;|,{}";

struct Key {
    std::size_t begin; ///< With its quote.
    std::string_view name;
    std::size_t value_begin;
};

std::optional<Key> next_key(std::string_view text, std::size_t from) {
    for (std::size_t sign = from; (sign = text.find_first_of("=:", sign)) != std::string_view::npos; ++sign) {
        bool const is_json = text[sign] == ':';
        if (is_json && (sign == from || text[sign - 1] != '"'))
            continue;
        std::size_t const end = sign - (is_json ? 1 : 0);
        std::size_t begin = end;
        while (begin > from &&
               (is_letter(text[begin - 1]) || is_digit(text[begin - 1]) || is_one_of(text[begin - 1], "_-.")))
            --begin;
        if (begin != end && (is_json ? begin > from && text[begin - 1] == '"'
                                     : begin == 0 || is_one_of(text[begin - 1], between_pairs)))
            return Key{begin - (is_json ? 1 : 0), text.substr(begin, end - begin), sign + 1};
    }
    return std::nullopt;
}

std::string_view without_separators(std::string_view text) {
    text = text.substr(0, text.find_last_not_of(between_pairs) + 1);
    return text.substr(std::min(text.find_first_not_of(between_pairs), text.size()));
}

/// Calls `visit` with each key and its value, which ends at its closing quote or else before the next key.
template <typename Visit>
void for_each_pair(std::string_view text, Visit visit) {
    for (std::optional<Key> key = next_key(text, 0); key;) {
        std::size_t const begin = std::min(text.find_first_not_of(' ', key->value_begin), text.size());
        bool const has_quotes = text.substr(begin).starts_with('"');
        std::size_t end = has_quotes ? begin + 1 : begin;
        while (has_quotes && end < text.size() && text[end] != '"')
            end = std::min(end + (text[end] == '\\' ? 2 : 1), text.size());
        std::optional<Key> const next = next_key(text, end);
        visit(key->name, has_quotes ? trim(text.substr(begin + 1, end - begin - 1))
                                    : without_separators(
                                          text.substr(begin, (next ? next->begin : text.size()) - begin)));
        key = next;
    }
}

std::size_t rank_among(std::span<std::string_view const> keys, std::string_view key) {
    auto const is_same = [&](std::string_view known) { return equals_ignoring_case(known, key); };
    return static_cast<std::size_t>(std::find_if(keys.begin(), keys.end(), is_same) - keys.begin());
}

} // namespace

bool has_known_key(std::string_view text) {
    if (!is_one_of('=', text) && !is_one_of('{', text))
        return false;
    bool is_known = false;
    for_each_pair(text, [&](std::string_view key, std::string_view /*value*/) {
        for (auto const keys : std::initializer_list<std::span<std::string_view const>>{
                 name_keys, organism_keys, gene_keys, other_keys})
            is_known = is_known || rank_among(keys, key) != keys.size();
    });
    return is_known;
}

std::optional<std::string_view> keyed_value(std::string_view text, HeaderField field) {
    std::span<std::string_view const> keys = name_keys;
    if (field != HeaderField::name)
        keys = field == HeaderField::organism ? std::span<std::string_view const>{organism_keys} : gene_keys;
    std::optional<std::string_view> best;
    for_each_pair(text, [&](std::string_view key, std::string_view value) {
        if (std::size_t const rank = rank_among(keys, key);
            rank != keys.size() && !value.empty() && value != "null") {
            keys = keys.first(rank);
            best = value;
        }
    });
    return best;
}

std::string_view text_before_keys(std::string_view text) {
    std::optional<Key> const first = next_key(text, 0);
    return without_separators(text.substr(0, first ? first->begin : text.size()));
}

} // namespace motifgrep
