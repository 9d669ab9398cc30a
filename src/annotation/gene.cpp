#include "annotation/gene.hpp"

#include <tuple>

namespace motifgrep {
namespace {

/// The distance as bedtools counts it: 0 for an overlap, else the bases between them plus one.
std::size_t gap_between(Range hit, Range gene) {
    return std::max(saturating_sub(hit.begin + 1, gene.end), saturating_sub(gene.begin + 1, hit.end));
}

std::int64_t signed_gap(Range span, Range of_gene, Strand strand) {
    auto const gap = static_cast<std::int64_t>(gap_between(span, of_gene));
    return (span.begin < of_gene.begin) != (strand == Strand::minus) ? -gap : gap;
}

Range moved(Range span, std::size_t distance) {
    return {span.begin + distance, span.end + distance};
}

} // namespace

NearGene distance_to(Gene const& gene, Range span) {
    auto const nearest = std::min_element(gene.spans.begin(), gene.spans.end(), [&](Range one, Range other) {
        return gap_between(span, one) < gap_between(span, other);
    });
    return {&gene, nearest == gene.spans.end() ? 0 : signed_gap(span, *nearest, gene.strand)};
}

GeneIndex::GeneIndex(std::vector<Gene> const& genes) {
    for (Gene const& gene : genes)
        for (Range const span : gene.spans)
            entries_.push_back({span, &gene, span.end, 0});
    std::sort(entries_.begin(), entries_.end(),
              [](Entry const& one, Entry const& other) { return one.span.begin < other.span.begin; });
    for (std::size_t index = 1; index < entries_.size(); ++index) {
        Entry& entry = entries_[index];
        entry.last_end = std::max(entry.last_end, entries_[index - 1].last_end);
        entry.up_to_longer = index;
        while (entry.up_to_longer != 0 && entries_[entry.up_to_longer - 1].span.end <= entry.span.end)
            entry.up_to_longer = entries_[entry.up_to_longer - 1].up_to_longer;
    }
}

std::size_t GeneIndex::count_before(std::size_t position) const {
    return static_cast<std::size_t>(
        std::partition_point(entries_.begin(), entries_.end(),
                             [&](Entry const& entry) { return entry.span.begin < position; }) -
        entries_.begin());
}

struct GeneIndex::Ranked {
    NearGene near;
    std::tuple<std::size_t, std::size_t, std::uint64_t> rank{SIZE_MAX, 0, 0};
    /// Added to the genes' positions: the record's length to look across the origin, else 0.
    std::size_t shift = 0;
};

NearGene GeneIndex::nearest(Range span, std::size_t circle) const {
    Ranked best;
    rank_nearest(span, best);
    if (circle != 0) {
        rank_nearest(moved(span, circle), best);
        best.shift = circle;
        rank_nearest(span, best);
    }
    return best.near;
}

void GeneIndex::rank_nearest(Range span, Ranked& best) const {
    std::size_t count = count_before(saturating_sub(span.end, best.shift));
    std::size_t gap =
        count == 0 ? SIZE_MAX : saturating_sub(span.begin + 1, entries_[count - 1].last_end + best.shift);
    if (count < entries_.size())
        gap = std::min(gap, entries_[count].span.begin + best.shift + 1 - span.end);
    if (gap == SIZE_MAX)
        return;
    while (count < entries_.size() && entries_[count].span.begin + best.shift < span.end + gap)
        ++count;
    visit_back_from(count, saturating_sub(span.begin, gap + best.shift), [&](Range own, Gene const& gene) {
        own = moved(own, best.shift);
        std::tuple const rank{gap_between(span, own),
                              gap_between(span, moved({gene.first_base, gene.first_base + 1}, best.shift)),
                              gene.line};
        if (rank < best.rank)
            best = {{&gene, signed_gap(span, own, gene.strand)}, rank, best.shift};
    });
}

} // namespace motifgrep
