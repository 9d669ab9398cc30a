#include "scan/region_scanner.hpp"

#include "scan/hit_queue.hpp"

namespace motifgrep {
namespace {

class RegionScanner final : public Scanner {
public:
    RegionScanner(Regions const& regions, std::unique_ptr<Scanner> all_hits)
        : regions_{regions}, all_hits_{std::move(all_hits)} {}

    Oddities scan(Batch const& batch, HitHandler const& handler) override {
        HitQueue kept{false};
        std::optional<std::size_t> index;
        Regions::OfRecord const* record = nullptr;
        Oddities const oddities = all_hits_->scan(batch, [&](BatchHits hits) {
            for (BatchHit const& hit : hits) {
                Piece const& piece = batch.pieces[hit.piece];
                if (std::exchange(index, hit.piece) != hit.piece)
                    record = regions_.find(batch.id(piece));
                if (record != nullptr && record->contains(piece.span_in_record({hit.begin, hit.end})))
                    kept.add(hit, handler);
            }
        });
        kept.flush(handler);
        return oddities;
    }

private:
    Regions const& regions_;
    std::unique_ptr<Scanner> all_hits_;
};

} // namespace

std::vector<Range> starts_in_regions(Batch const& batch, Regions const& regions, std::size_t margin) {
    // To search a gap this short costs less than to begin again after it.
    constexpr std::size_t shortest_gap = 128;
    std::vector<Range> starts;
    for (Piece const& piece : batch.pieces) {
        Regions::OfRecord const* const record = regions.find(batch.id(piece));
        if (record == nullptr)
            continue;
        Range const whole{piece.offset, piece.in_record(piece.end)};
        for (Range const region : record->from(back_from(whole.begin, margin))) {
            Range const own =
                Range{back_from(region.begin, margin), std::min(region.end, whole.end) + margin}.within(
                    whole);
            if (own.begin >= whole.end)
                break;
            if (starts.empty() || starts.back().end + shortest_gap < piece.begin + own.begin - whole.begin)
                starts.push_back({piece.begin + own.begin - whole.begin, 0});
            starts.back().end = piece.begin + own.end - whole.begin;
        }
    }
    return starts;
}

std::unique_ptr<Scanner> within_regions(Query const& query, std::unique_ptr<Scanner> all_hits) {
    return query.regions() ? std::make_unique<RegionScanner>(*query.regions(), std::move(all_hits))
                           : std::move(all_hits);
}

} // namespace motifgrep
