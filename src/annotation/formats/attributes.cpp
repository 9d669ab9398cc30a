#include "annotation/formats/readers.hpp"

#include "alphabet/genetic_code.hpp"
#include "support/fault.hpp"
#include "support/text.hpp"

#include <fmt/format.h>

namespace motifgrep {
namespace {

struct Key {
    std::string_view text;
    std::string_view Attributes::*slot;
};

constexpr std::array keys{
    Key{"ID", &Attributes::id},
    Key{"Parent", &Attributes::parents},
    Key{"gene_id", &Attributes::gene_id},
    Key{"transcript_id", &Attributes::transcript_id},
    Key{"locus_tag", &Attributes::locus_tag},
    Key{"gene", &Attributes::gene},
    Key{"gene_name", &Attributes::gene},
    Key{"Name", &Attributes::name},
    Key{"label", &Attributes::label},
    Key{"product", &Attributes::product},
    Key{"description", &Attributes::description},
    Key{"protein_id", &Attributes::protein_id},
    Key{"translation", &Attributes::translation},
    Key{"transl_except", &Attributes::exceptions},
    Key{"transl_table", &Attributes::code_text},
    Key{"codon_start", &Attributes::codon_start},
    Key{"organism", &Attributes::organism},
    Key{"part", &Attributes::rank},
    Key{"pseudo", &Attributes::pseudo},
    Key{"pseudogene", &Attributes::pseudo},
    Key{"gene_biotype", &Attributes::biotype},
    Key{"gene_type", &Attributes::biotype},
    Key{"biotype", &Attributes::biotype},
    Key{"partial", &Attributes::partial},
    Key{"start_range", &Attributes::start_range},
    Key{"end_range", &Attributes::end_range},
    Key{"Is_circular", &Attributes::circular},
    Key{"tag", &Attributes::tag},
};

constexpr std::size_t hash_of_key(std::string_view key) {
    return (key.size() * 8 + byte_of(key.front()) * std::size_t{3} + byte_of(key.back()) * std::size_t{29}) %
           256;
}

/// The keys in a hash table with linear probing, since a large file has tens of millions to look up.
constexpr auto key_table = [] {
    std::array<Key const*, 256> table{};
    for (Key const& key : keys) {
        std::size_t place = hash_of_key(key.text);
        while (table.at(place) != nullptr)
            place = (place + 1) % table.size();
        table.at(place) = &key;
    }
    return table;
}();

std::string ids_decoded(std::string_view list) {
    std::string ids;
    for (std::string_view const id : split(list, ","))
        ids.append(ids.empty() ? "" : "\n").append(percent_decoded(id));
    return ids;
}

void read_gff3(std::string_view rest, Attributes& attributes, TextPool& texts) {
    while (!rest.empty()) {
        std::string_view const pair = rest.substr(0, rest.find(';'));
        rest.remove_prefix(std::min(pair.size() + 1, rest.size()));
        std::size_t const sign = pair.find('=');
        std::string_view const key = trim(pair.substr(0, sign));
        std::string_view* const slot = attributes.slot_for(key);
        if (slot == nullptr)
            continue;
        std::string_view value = sign == std::string_view::npos ? "" : trim(pair.substr(sign + 1));
        if (value.size() > 1 && value.starts_with('"') && value.ends_with('"'))
            value = value.substr(1, value.size() - 2);
        if (slot == &attributes.parents && is_one_of(',', value))
            value = texts.keep(ids_decoded(value));
        else if (is_one_of('%', value))
            value = texts.keep(percent_decoded(value));
        attributes.set(slot, key, value.empty() && slot == &attributes.pseudo ? "true" : value, texts);
    }
}

void read_gtf(std::string_view text, Attributes& attributes, TextPool& texts) {
    char const* next = text.data();
    char const* const end = next + text.size();
    auto const take_while = [&](auto is_taken) {
        char const* const begin = next;
        while (next != end && is_taken(*next))
            ++next;
        return std::string_view{begin, next};
    };
    for (;;) {
        take_while([](char letter) { return letter == ' ' || letter == ';'; });
        if (next == end || *next == '#')
            return;
        std::string_view const key = take_while([](char letter) { return letter != ' ' && letter != ';'; });
        take_while([](char letter) { return letter == ' '; });
        std::string_view value;
        if (next != end && *next == '"') {
            ++next;
            value = take_while([&](char letter) { return letter != '"' || next[-1] == '\\'; });
            if (next == end)
                throw Fault(fmt::format("the quote after {} is not closed", quote(key)));
            ++next;
        } else {
            value = trim(take_while([](char letter) { return letter != ';'; }));
        }
        if (std::string_view* const slot = attributes.slot_for(key))
            attributes.set(slot, key, value, texts);
    }
}

} // namespace

std::string_view* Attributes::slot_for(std::string_view key) {
    for (std::size_t place = key.empty() ? 0 : hash_of_key(key); key_table[place] != nullptr;
         place = (place + 1) % key_table.size())
        if (key_table[place]->text == key)
            return &(this->*key_table[place]->slot);
    return nullptr;
}

void Attributes::set(std::string_view* slot, std::string_view key, std::string_view value, TextPool& texts) {
    if (slot == &exceptions && !slot->empty())
        *slot = texts.keep(std::string{*slot}.append(value));
    else if (slot == &tag ? contains(value, "cds_start_NF") : slot->empty() || key == "gene")
        *slot = value;
}

void Attributes::derive_fields() {
    // A plasmid's map names its features by label. Editors of genomes add one to each, often just its type.
    if (name.empty() && locus_tag.empty() && label != type)
        name = label;
    // Ensembl adds where a description is from.
    description = description.substr(0, description.find(" [Source:"));
    is_pseudo = (!pseudo.empty() && !equals_ignoring_case(pseudo, "false")) ||
                biotype.ends_with("pseudogene") || equals_ignoring_case(type, "pseudogene");
    if (code_text.empty())
        return;
    genetic_code = parse_number<unsigned>(code_text).value_or(0);
    if (!is_genetic_code(genetic_code))
        throw Fault(
            fmt::format("transl_table is {}, which is not the number of a genetic code", quote(code_text)));
}

[[gnu::flatten]] bool read_attributes(std::string_view column, Attributes& attributes, TextPool& texts) {
    auto const* const mark = std::find_if(column.begin(), column.end(),
                                          [](char letter) { return letter == '=' || letter == ' '; });
    bool const is_gtf = mark != column.end() && *mark == ' ';
    if (is_gtf) {
        read_gtf(column, attributes, texts);
    } else if (mark != column.end()) {
        read_gff3(column, attributes, texts);
    } else if (column != ".") {
        // AUGUSTUS gives its genes and transcripts only a bare id.
        (kind_of(attributes.type) == FeatureKind::transcript ? attributes.transcript_id
                                                             : attributes.gene_id) =
            column.substr(0, column.find(';'));
    }
    return is_gtf;
}

std::string percent_decoded(std::string_view text) {
    std::string decoded;
    for (std::size_t place = 0; place < text.size(); ++place) {
        std::string_view const digits = text.substr(place + 1, 2);
        std::uint8_t byte = 0;
        if (text[place] != '%' || digits.size() != 2 ||
            std::from_chars(digits.begin(), digits.end(), byte, 16).ptr != digits.end()) {
            decoded += text[place];
            continue;
        }
        decoded += is_control(static_cast<char>(byte)) ? ' ' : static_cast<char>(byte);
        place += 2;
    }
    return decoded;
}

} // namespace motifgrep
