#include "annotation/formats/readers.hpp"

#include "support/fault.hpp"
#include "support/text.hpp"

#include <fmt/format.h>

namespace motifgrep {
namespace {

struct GffColumns {
    std::string_view record, type, start, end, strand, phase, attributes;
};

GffColumns gff_columns_of(std::string_view line) {
    constexpr std::size_t without_attributes = 8;
    std::array<std::string_view, without_attributes> cells;
    std::size_t begin = 0;
    for (std::size_t count = 0; count < cells.size(); ++count) {
        if (begin > line.size())
            throw Fault(fmt::format(
                "GFF3 and GTF have nine columns with tabs between them, and {} has {}{}", quote(line), count,
                count == 1 && split(line).size() >= without_attributes ? "; its tabs have become spaces"
                                                                       : ""));
        std::size_t end = begin;
        while (end < line.size() && line[end] != '\t')
            ++end;
        cells.at(count) = trim(line.substr(begin, end - begin));
        begin = end + 1;
    }
    std::string_view const rest = line.substr(std::min(begin, line.size()));
    return {
        cells[0], cells[2], cells[3], cells[4], cells[6], cells[7], trim(rest.substr(0, rest.find('\t')))};
}

std::size_t gff_position(std::string_view cell, std::string_view what) {
    std::size_t const position = parse_number<std::size_t>(cell).value_or(0);
    if (position == 0 || position > position_limit)
        throw Fault(
            fmt::format("the {} is {}, and must be a whole number from 1 to 10^15", what, quote(cell)));
    return position;
}

FeaturePart part_in(GffColumns const& columns) {
    FeaturePart part{.span = {gff_position(columns.start, "start") - 1, gff_position(columns.end, "end")}};
    if (part.span.empty())
        throw Fault(fmt::format("the start, {}, lies after the end, {}", columns.start, columns.end));
    char const sign = columns.strand.size() == 1 ? columns.strand.front() : '\0';
    if (sign == '.' || sign == '?')
        part.strand = Strand::both;
    else if (sign == '-')
        part.strand = Strand::minus;
    else if (sign != '+')
        throw Fault(fmt::format("the strand is {}, and must be +, -, . or ?", quote(columns.strand)));
    char const phase = columns.phase.size() == 1 ? columns.phase.front() : '\0';
    if (phase >= '0' && phase <= '2')
        part.phase = static_cast<std::uint8_t>(phase - '0');
    else if (phase != '.')
        throw Fault(fmt::format("the phase is {}, and must be 0, 1, 2 or .", quote(columns.phase)));
    return part;
}

/// NCBI marks an open end with a range, Prodigal with a digit for each side, and GENCODE with a tag. NCBI's
/// GTF does not say which end, so the start may be missing.
void mark_open_ends(Attributes const& attributes, bool is_gtf, FeaturePart& part) {
    std::string_view const partial = attributes.partial;
    part.is_open_left = !attributes.start_range.empty() || partial == "10" || partial == "11";
    part.is_open_right = !attributes.end_range.empty() || partial == "01" || partial == "11";
    if (!attributes.tag.empty() || (is_gtf && partial == "true"))
        (part.is_minus() ? part.is_open_right : part.is_open_left) = true;
}

/// GTF has no ids and parents, but its `transcript_id` says the same.
void link_by_transcript(Attributes& attributes, FeatureKind kind) {
    if (kind == FeatureKind::transcript && attributes.id.empty())
        attributes.id = attributes.transcript_id;
    else if (kind != FeatureKind::transcript && kind != FeatureKind::gene && attributes.parents.empty())
        attributes.parents = attributes.transcript_id;
}

/// Whether an exon or CDS lies inside the transcript above it and adds nothing to its gene. Most lines are
/// like that, and need not be stored.
bool is_redundant(Attributes const& line, FeaturePart const& part, Feature const& transcript) {
    auto const is_known = [&](std::string_view Feature::*text) {
        return (line.*text).empty() || line.*text == transcript.*text;
    };
    Range const span = transcript.parts.back().span;
    return !line.parents.empty() && line.parents == transcript.id && span.begin <= part.span.begin &&
           part.span.end <= span.end && is_known(&Feature::gene_id) && is_known(&Feature::locus_tag) &&
           is_known(&Feature::gene) && (line.product.empty() || !transcript.product.empty());
}

/// Whether two parts can be merged, for a feature of which only the span is needed. Parts that may lie on
/// both sides of the origin cannot.
bool may_widen(FeaturePart const& last, FeaturePart const& next) {
    return last.strand == next.strand && next.rank == 0 && last.span.begin != 0 && next.span.begin != 0;
}

} // namespace

/// Flattened, because each comparison of a short string would otherwise be a call.
[[gnu::flatten]] void GffReader::add_line(std::string_view line, std::uint64_t number) try {
    if (line.starts_with('#'))
        read_directive(line);
    else if (!trim(line).empty() && !is_for_browser(line))
        read_feature(line, number);
} catch (Fault const& fault) {
    throw Fault(number, fault.what());
}

void GffReader::read_directive(std::string_view line) {
    if (!line.starts_with("##sequence-region"))
        return;
    if (std::vector<std::string_view> const words = split(line); words.size() == 4 && words[2] == "1")
        record_named(words[1]).content.length =
            std::min(parse_number<std::size_t>(words[3]).value_or(0), position_limit);
}

void GffReader::read_feature(std::string_view line, std::uint64_t number) {
    GffColumns const columns = gff_columns_of(line);
    FeaturePart part = part_in(columns);
    Record& record = record_named(columns.record);
    Type const& type = type_in(record, columns.type);
    // An unwanted feature is still read if it starts at base 1: it may describe the whole record.
    if (!type.is_kept && part.span.begin != 0)
        return;
    Attributes attributes;
    attributes.type = columns.type;
    attributes.line = number;
    TextPool decoded;
    bool const is_gtf = read_attributes(columns.attributes, attributes, decoded);
    if (part.span.begin == 0 && equals_ignoring_case(attributes.circular, "true")) {
        record.content.is_circular = true;
        record.content.length = part.span.end;
    }
    if (record.content.organism.empty())
        record.content.organism = attributes.organism;
    if (!type.is_kept)
        return;
    attributes.derive_fields();
    link_by_transcript(attributes, type.kind);
    if (is_gtf && (type.kind == FeatureKind::exon || type.kind == FeatureKind::cds) &&
        attributes.parents.empty() && attributes.gene_id.empty())
        throw Fault("this line of GTF has no gene_id or transcript_id, so its gene is unknown");
    mark_open_ends(attributes, is_gtf, part);
    part.rank = attributes.rank.empty() ? 0 : parse_number<std::uint32_t>(attributes.rank).value_or(0);
    if (!type.keeps_parts && type.kind != FeatureKind::transcript && record.last_transcript != nullptr &&
        (attributes.id.empty() || needs_.types.empty()) &&
        is_redundant(attributes, part, *record.last_transcript))
        return;
    Feature& feature = feature_for(record, attributes, type);
    if (type.kind == FeatureKind::transcript)
        record.last_transcript = &feature;
    FeatureParts& parts = feature.parts;
    if (!type.keeps_parts && !parts.empty() && may_widen(parts.back(), part))
        parts.back().span = parts.back().span.joined(part.span);
    else
        parts.push_back(part);
}

GffReader::Record& GffReader::record_named(std::string_view name) {
    if (last_.second != nullptr && last_.first == name)
        return *last_.second;
    auto found = by_name_.find(name);
    if (found == by_name_.end()) {
        found = by_name_.emplace(name, &records_.emplace_back()).first;
        found->second->content.name = percent_decoded(name);
    }
    last_ = *found;
    return *found->second;
}

GffReader::Type const& GffReader::type_in(Record& record, std::string_view name) {
    auto found = types_.find(name);
    if (found == types_.end()) {
        FeatureKind const kind = kind_of(name);
        bool const keeps_parts = kind == FeatureKind::gene || needs_.lists(name) ||
                                 (kind == FeatureKind::cds && needs_.has_proteins);
        found = types_.emplace(name, Type{types_.size(), kind, needs_.keeps(name), keeps_parts}).first;
    }
    std::size_t const number = found->second.number;
    record.has_type.resize(std::max(record.has_type.size(), number + 1));
    if (!record.has_type[number])
        record.content.types.emplace(name);
    record.has_type[number] = true;
    return found->second;
}

Feature& GffReader::feature_for(Record& record, Attributes const& attributes, Type const& type) const {
    // Many files give each exon an id, which nothing needs.
    bool const has_owner = !attributes.parents.empty() || !attributes.gene_id.empty();
    bool const goes_by_id = !has_owner || type.kind == FeatureKind::gene ||
                            type.kind == FeatureKind::transcript ||
                            (type.kind == FeatureKind::cds && needs_.has_proteins);
    auto const key_of = [&](Feature const& each) {
        return std::tuple{each.type,      goes_by_id ? each.id : "",
                          each.parents,   each.gene_id,
                          each.locus_tag, each.protein_id};
    };
    Feature* feature = nullptr;
    if (has_owner || !attributes.id.empty()) {
        std::string_view const owner = attributes.parents.empty() ? attributes.gene_id : attributes.parents;
        std::size_t const hash =
            std::hash<std::string_view>{}(goes_by_id && !attributes.id.empty() ? attributes.id : owner);
        std::uint32_t const number =
            record.index.add(static_cast<std::uint32_t>(hash + type.number), [&](std::uint32_t other) {
                return key_of(*record.indexed[other]) == key_of(attributes);
            });
        if (number == record.indexed.size())
            record.indexed.push_back(&record.content.features.emplace_back(Feature{.line = attributes.line}));
        feature = record.indexed[number];
    } else {
        feature = &record.content.features.emplace_back(Feature{.line = attributes.line});
    }
    for (auto const text : feature_texts)
        if ((feature->*text).empty() && !(attributes.*text).empty())
            feature->*text = record.content.texts.keep(attributes.*text);
    feature->genetic_code = std::max(feature->genetic_code, attributes.genetic_code);
    feature->is_pseudo = feature->is_pseudo || attributes.is_pseudo;
    return *feature;
}

std::vector<RecordFeatures> GffReader::finish() {
    std::vector<RecordFeatures> all;
    all.reserve(records_.size());
    for (Record& record : records_) {
        for (Feature& feature : record.content.features)
            put_in_reading_order(feature.parts, record.content);
        if (!record.content.types.empty())
            all.push_back(std::move(record.content));
    }
    last_ = {};
    by_name_.clear();
    records_.clear();
    return all;
}

} // namespace motifgrep
