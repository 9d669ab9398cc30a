#include "results/callback_collector.hpp"

namespace motifgrep {
namespace {

constexpr std::array text_members{&Hit::record,   &Hit::match,      &Hit::cigar,
                                  &Hit::upstream, &Hit::downstream, &Hit::description};

/// Hits that outlive their batch.
struct StoredHits {
    std::vector<FullHit> hits;
    std::string texts; ///< Of all hits. Their views keep only their sizes.

    void add(FullHit const& hit) {
        hits.push_back(hit);
        for (auto const member : text_members)
            texts += hit.*member;
    }

    void deliver(HitCallback const& on_hit) const {
        std::string_view rest = texts;
        for (FullHit hit : hits) {
            for (auto const member : text_members) {
                hit.*member = rest.substr(0, (hit.*member).size());
                rest.remove_prefix((hit.*member).size());
            }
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
        for (BatchHit const& hit : hits)
            stored.add(builder_.build(hit));
        std::size_t const weight = hits.size() * sizeof(FullHit) + stored.texts.size();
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
