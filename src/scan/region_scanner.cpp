
#include "regions/regions.hpp"
#include "scan/query_parts.hpp"
#include "scan/scanners.hpp"
#include "support/fault.hpp"

namespace motifgrep {
namespace {

class RegionScanner final : public Scanner {
public:
    RegionScanner(Query const& query, std::unique_ptr<Scanner> all_hits)
        : query_{query}, regions_{*query.regions()}, all_hits_{std::move(all_hits)} {}

    Findings scan(Batch const& batch, HitHandler const& handler) override {
        if (batch.sample_size != 0 && query_.options().orientation != Orientation::any)
            require_dna(query_.alphabet_of(batch), "`--strand sense` or antisense"_marked);
        HitQueue kept{false};
        std::optional<std::size_t> index;
        Findings const findings = all_hits_->scan(batch, [&](BatchHits hits) {
            for (BatchHit const& hit : hits) {
                if (std::exchange(index, hit.piece) != hit.piece)
                    regions_.find(batch.identity(hit.piece), found_);
                Piece const& piece = batch.pieces[hit.piece];
                Range const span = piece.span_in_record({hit.begin, hit.end});
                bool const is_past_end = piece.ends_record && span.end > piece.length_so_far();
                if (std::any_of(found_.begin(), found_.end(), [&](RecordRegions const* regions) {
                        return !(is_past_end && regions->are_clipped) && regions->contain(span, hit.strand);
                    }))
                    kept.add(hit, handler);
            }
        });
        kept.flush(handler);
        return findings;
    }

private:
    Query const& query_;
    Regions const& regions_;
    std::unique_ptr<Scanner> all_hits_;
    std::vector<RecordRegions const*> found_;
};

} // namespace

std::vector<Range> starts_in_regions(Batch const& batch, Regions const& regions, std::size_t margin) {
    // To search a gap this short costs less than to begin again after it.
    constexpr std::size_t shortest_gap = 128;
    std::vector<Range> intervals;
    std::vector<RecordRegions const*> found;
    for (std::size_t index = 0; index < batch.pieces.size(); ++index) {
        Piece const& piece = batch.pieces[index];
        Range const whole{piece.offset, piece.in_record(piece.end)};
        regions.find(batch.identity(index), found);
        for (RecordRegions const* const own_regions : found) {
            for (Range const region : own_regions->outermost_from(saturating_sub(whole.begin, margin))) {
                Range const own =
                    Range{saturating_sub(region.begin, margin), std::min(region.end, whole.end) + margin}
                        .within(whole);
                if (own.begin >= whole.end)
                    break;
                intervals.push_back(
                    {piece.begin + own.begin - whole.begin, piece.begin + own.end - whole.begin});
            }
        }
    }
    // They are out of order only where a record has regions under two names.
    auto const begins_earlier = [](Range one, Range other) { return one.begin < other.begin; };
    if (!std::is_sorted(intervals.begin(), intervals.end(), begins_earlier))
        std::sort(intervals.begin(), intervals.end(), begins_earlier);
    std::vector<Range> starts;
    for (Range const interval : intervals) {
        if (starts.empty() || starts.back().end + shortest_gap < interval.begin)
            starts.push_back(interval);
        starts.back().end = std::max(starts.back().end, interval.end);
    }
    return starts;
}

std::unique_ptr<Scanner> within_regions(Query const& query, std::unique_ptr<Scanner> all_hits) {
    return query.regions() ? std::make_unique<RegionScanner>(query, std::move(all_hits))
                           : std::move(all_hits);
}

} // namespace motifgrep
