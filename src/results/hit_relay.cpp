#include "results/hit_relay.hpp"

#include "scan/hit_speller.hpp"

namespace motifgrep {
namespace {

/// Hits that outlive their batch.
struct StoredHits {
    std::vector<Hit> hits;
    std::string texts; ///< The record and the match of each. Their views keep only their sizes.

    void deliver(HitCallback const& on_hit) const {
        std::string_view rest = texts;
        for (Hit hit : hits) {
            hit.record = rest.substr(0, hit.record.size());
            hit.match = rest.substr(hit.record.size(), hit.match.size());
            rest.remove_prefix(hit.record.size() + hit.match.size());
            on_hit(hit);
        }
    }
};

class Storing final : public Digester {
public:
    Storing(Query const& query, HitCallback const& on_hit) : speller_{query}, on_hit_{on_hit} {}

    void begin_batch(Batch const& batch) override { speller_.begin(batch); }

    void take(Batch const& /*batch*/, BatchHits hits, Outbox& outbox) override {
        StoredHits stored;
        for (BatchHit const& each : hits) {
            Hit const& hit = stored.hits.emplace_back(speller_.spell(each));
            stored.texts.append(hit.record).append(hit.match);
        }
        std::size_t const weight = hits.size() * sizeof(Hit) + stored.texts.size();
        outbox.post(weight, [&on_hit = on_hit_, kept = std::move(stored)] { kept.deliver(on_hit); });
    }

private:
    HitSpeller speller_;
    HitCallback const& on_hit_;
};

} // namespace

std::unique_ptr<Digester> HitRelay::make_digester() {
    return std::make_unique<Storing>(query_, on_hit_);
}

} // namespace motifgrep
