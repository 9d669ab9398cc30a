#include "results/callback_collector.hpp"

#include "scan/hit_builder.hpp"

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

class CallbackSink final : public HitSink {
public:
    CallbackSink(Query const& query, HitCallback const& on_hit) : builder_{query}, on_hit_{on_hit} {}

    void begin_batch(Batch const& batch) override { builder_.begin(batch); }

    void take(Batch const& /*batch*/, BatchHits hits, Outbox& outbox) override {
        StoredHits stored;
        for (BatchHit const& each : hits) {
            Hit const& hit = stored.hits.emplace_back(builder_.build(each));
            stored.texts.append(hit.record).append(hit.match);
        }
        std::size_t const weight = hits.size() * sizeof(Hit) + stored.texts.size();
        outbox.post(weight, [&on_hit = on_hit_, kept = std::move(stored)] { kept.deliver(on_hit); });
    }

private:
    HitBuilder builder_;
    HitCallback const& on_hit_;
};

} // namespace

std::unique_ptr<HitSink> CallbackCollector::make_sink() {
    return std::make_unique<CallbackSink>(query_, on_hit_);
}

} // namespace motifgrep
