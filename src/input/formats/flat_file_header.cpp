#include "input/formats/flat_file_header.hpp"

#include "support/brackets.hpp"

#include <algorithm>
#include <array>

namespace motifgrep {
namespace {

constexpr std::string_view genbank_organism = "  ORGANISM";

std::string_view without_full_stop(std::string_view text) {
    return text.substr(0, text.size() - (text.ends_with('.') ? 1 : 0));
}

/// What comes before the first of `marks`.
std::string_view before_any(std::string_view text, std::initializer_list<std::string_view> marks) {
    for (std::string_view const mark : marks)
        text = text.substr(0, text.find(mark));
    return text;
}

bool has_tagged_names(std::string_view description) {
    return description.starts_with("RecName: ") || description.starts_with("SubName: ");
}

/// Whether parentheses hold a part of a scientific name, such as "strain K12" or "A/Hong Kong/1/1968(H3N2)".
bool describes_strain(std::string_view inside) {
    constexpr auto ranks = std::to_array<std::string_view>(
        {"strain", "isolate", "subsp.", "serotype", "serogroup", "serovar", "biovar", "biotype", "pv.",
         "var.", "cultivar", "clone", "subtype", "genotype", "type", "ex", "in:", "nom."});
    return is_one_of('/', inside) || std::count(ranks.begin(), ranks.end(), first_word(inside)) != 0;
}

/// An `OS` line has common names and synonyms in parentheses at its end. Old entries list several species.
std::string_view scientific_name(std::string_view species) {
    // The full stop of "Bacillus sp." ends the line too.
    if (!species.ends_with(" sp."))
        species = without_full_stop(species);
    if (std::size_t const end = species.find("), "); end != std::string_view::npos)
        species = species.substr(0, end + 1);
    species = before_any(species, {", and "});
    for (auto other = closing_brackets(species, '(', ')'); other && !describes_strain(other->inside);
         other = closing_brackets(species, '(', ')'))
        species = other->before;
    return species;
}

/// The first gene in "Name=nirQ {ECO:0000305}; OrderedLocusNames=PA0520;", or in the older form "(NIRQ OR
/// PA0520) AND NIRS."
std::string_view first_gene(std::string_view genes) {
    if (std::size_t const sign = genes.find('='); sign != std::string_view::npos) {
        genes = before_any(genes.substr(sign + 1), {"; ", ", ", " {"});
        return genes.substr(0, genes.size() - (genes.ends_with(';') ? 1 : 0));
    }
    return before_any(without_full_stop(genes).substr(genes.starts_with('(') ? 1 : 0),
                      {" OR ", " AND ", " or ", " and "});
}

} // namespace

FlatFileHeader::FlatFileHeader(Format format, std::string_view first_line, bool adds_organism)
    : format_{format}, adds_organism_{adds_organism} {
    std::vector<std::string_view> const words = split(first_line);
    if (words.size() > 1)
        name_ = before_any(words[1], {";"});
    // The master entry of a whole-genome project counts its records, in "rc".
    constexpr auto units = std::to_array<std::string_view>({"BP", "AA", "RC"});
    for (std::size_t index = 2; index < words.size(); ++index) {
        std::string const unit = to_upper(without_full_stop(words[index]));
        std::string_view const length = words[index - 1];
        metadata_.is_circular = metadata_.is_circular || unit == "CIRCULAR" || unit == "CIRCULAR;";
        if (format == Format::embl && length == "SV")
            metadata_.accession = name_ + '.' + std::string{before_any(unit, {";"})};
        if (std::count(units.begin(), units.end(), unit) != 0 && is_digit(length.back())) {
            // A few old lines have no blank between the name and the length.
            stated_length_ = index == 2 ? 0 : parse_number<std::uint64_t>(length).value_or(0);
            states_length_ = length != "0";
            is_protein_ = unit == "AA";
            is_uniprot_ = format == Format::embl && is_protein_;
        }
    }
}

FlatFileHeader::Topic FlatFileHeader::genbank_topic(std::string_view line) const {
    if (std::string_view const keyword = first_word(line); !keyword.empty())
        return keyword == "DEFINITION" ? Topic::description : Topic::other;
    if (line.starts_with(genbank_organism) && organism_.empty())
        return Topic::organism;
    // The lineage follows the organism with no keyword, and is told by its punctuation.
    if (topic_ == Topic::organism && (is_one_of(';', line) || trim(line).ends_with('.')))
        return Topic::other;
    return topic_;
}

FlatFileHeader::Topic FlatFileHeader::embl_topic(std::string_view keyword) const {
    if (keyword == "DE" || (keyword.empty() && topic_ == Topic::description))
        return Topic::description;
    // An entry from several organisms has a block for each, and the first counts.
    if (keyword == "OS" && (organism_.empty() || topic_ == Topic::organism))
        return Topic::organism;
    return keyword == "GN" ? Topic::genes : Topic::other;
}

/// The first accession is the entry's own; any others are those of entries that it has replaced.
void FlatFileHeader::note_accession(std::string_view keyword, std::string_view word) {
    bool const has_version = (keyword == "VERSION" || keyword == "SV") && is_one_of('.', word);
    bool const is_first = (keyword == "ACCESSION" || keyword == "AC") && metadata_.accession.empty();
    // Plasmid editors write a full stop for none.
    if ((has_version || is_first) && word != ".")
        metadata_.accession = before_any(word, {";"});
}

void FlatFileHeader::add_line(std::string_view line) {
    std::string_view const keyword = line.starts_with(genbank_organism) ? genbank_organism : first_word(line);
    note_accession(keyword, first_word(trim(line.substr(keyword.size()))));
    topic_ = format_ == Format::genbank ? genbank_topic(line) : embl_topic(keyword);
    if (topic_ == Topic::other)
        return;
    std::string_view const words = trim(line.substr(keyword.size()));
    if (words.empty())
        return;
    std::string& text = topic_ == Topic::description ? description_
                        : topic_ == Topic::organism  ? organism_
                                                     : genes_;
    // UniProt also wraps a line after a hyphen inside a word.
    bool const is_inside_word = is_uniprot_ && text.ends_with('-') && !text.ends_with(" -") &&
                                first_word(words) != "and" && first_word(words) != "or";
    if (!text.empty() && !is_inside_word)
        text += ' ';
    text += words;
    is_uniprot_ = is_uniprot_ || (format_ == Format::embl && has_tagged_names(description_));
}

std::string_view FlatFileHeader::organism() const {
    return format_ == Format::embl ? scientific_name(organism_) : organism_;
}

std::string FlatFileHeader::text() const {
    std::string header = name_;
    auto const add = [&](std::string_view key, std::string_view value) {
        if (!value.empty())
            header.append(key).append(value);
    };
    // Nothing in UniProt's older descriptions shows that they are no plain name, so they get a key.
    add(is_uniprot_ && !has_tagged_names(description_) ? " DE=" : " ", description_);
    header.resize(without_full_stop(header).size());
    if (is_uniprot_) {
        add(" OS=", organism());
        add(" GN=", first_gene(genes_));
    } else if (adds_organism_ && !header.ends_with(']')) { // GenPept's descriptions end in their organism.
        add(" OS=", organism());
    }
    return header;
}

} // namespace motifgrep
