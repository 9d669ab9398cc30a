#include "annotation/feature.hpp"

#include "support/text.hpp"

namespace motifgrep {
namespace {

/// For sorted parts that touch both ends of a circular record, and so cross the origin: rotates them to start
/// after their widest gap.
void start_before_origin(FeatureParts& parts) {
    auto const gap_before = [](FeatureParts::iterator part) {
        return saturating_sub(part->span.begin, std::prev(part)->span.end);
    };
    auto widest = parts.begin() + 1;
    for (auto part = widest; part != parts.end(); ++part)
        widest = gap_before(part) > gap_before(widest) ? part : widest;
    if (gap_before(widest) != 0)
        std::rotate(parts.begin(), widest, parts.end());
}

void sort_by_place(FeatureParts& parts, RecordFeatures const& record) {
    std::stable_sort(parts.begin(), parts.end(), [](FeaturePart const& one, FeaturePart const& other) {
        return one.span.begin < other.span.begin;
    });
    if (record.is_circular && parts.front().span.begin == 0 && parts.back().span.end == record.length)
        start_before_origin(parts);
    if (parts.front().is_minus())
        std::reverse(parts.begin(), parts.end());
}

/// GFF3 writes a feature across the origin with an end past the record's length.
void cut_at_origin(FeatureParts& parts, std::size_t length) {
    FeatureParts cut;
    for (FeaturePart part : parts) {
        if (part.span.begin >= length && part.span.end <= 2 * length)
            part.span = {part.span.begin - length, part.span.end - length};
        if (part.span.end <= length || part.span.size() > length || part.span.begin >= length) {
            cut.push_back(part);
            continue;
        }
        FeaturePart left = part;
        FeaturePart right = part;
        left.span.end = length;
        right.span = {0, part.span.end - length};
        left.is_open_right = right.is_open_left = false;
        cut.insert(cut.end(), {part.is_minus() ? right : left, part.is_minus() ? left : right});
    }
    parts = std::move(cut);
}

} // namespace

[[gnu::flatten]] FeatureKind kind_of(std::string_view type) {
    auto const is_called = [&](std::string_view word) { return equals_ignoring_case(type, word); };
    auto const ends_in = [&](std::string_view end) {
        return equals_ignoring_case(type.substr(saturating_sub(type.size(), end.size())), end);
    };
    if (is_called("exon") || is_called("pseudogenic_exon"))
        return FeatureKind::exon;
    if (is_called("CDS"))
        return FeatureKind::cds;
    if (is_called("gene") || is_called("pseudogene") || ends_in("_gene"))
        return FeatureKind::gene;
    bool const is_transcript = ends_in("RNA") || ends_in("transcript") || ends_in("_gene_segment");
    return is_transcript ? FeatureKind::transcript : FeatureKind::other;
}

std::string_view first_non_empty(std::initializer_list<std::string_view> texts) {
    auto const* const found =
        std::find_if(texts.begin(), texts.end(), [](std::string_view text) { return !text.empty(); });
    return found == texts.end() ? "" : *found;
}

bool FeatureNeeds::lists(std::string_view type) const {
    return std::any_of(types.begin(), types.end(),
                       [&](std::string const& each) { return equals_ignoring_case(each, type); });
}

Range span_of(std::span<FeaturePart const> parts) {
    Range span = parts.front().span;
    for (FeaturePart const& part : parts)
        span = span.joined(part.span);
    return span;
}

void put_in_reading_order(FeatureParts& parts, RecordFeatures const& record) {
    auto const is_ranked = [](FeaturePart const& part) { return part.rank != 0; };
    auto const is_on_first_strand = [&](FeaturePart const& part) { return part.strand == parts[0].strand; };
    // Parts on both strands that have no ranks can only be taken in the order of their lines.
    if (std::all_of(parts.begin(), parts.end(), is_ranked))
        std::stable_sort(parts.begin(), parts.end(), [](FeaturePart const& one, FeaturePart const& other) {
            return one.rank < other.rank;
        });
    else if (parts.size() > 1 && std::all_of(parts.begin(), parts.end(), is_on_first_strand))
        sort_by_place(parts, record);
    if (record.is_circular && record.length != 0 && span_of(parts).end > record.length)
        cut_at_origin(parts, record.length);
}

} // namespace motifgrep
