#pragma once

#include "pipeline/collector.hpp"
#include "scan/hit_builder.hpp"

namespace motifgrep {

using HitCallback = std::function<void(FullHit const&)>;

/// Passes each hit to a function, in order.
class CallbackCollector final : public Collector {
public:
    CallbackCollector(Query const& query, HitCallback on_hit) : query_{query}, on_hit_{std::move(on_hit)} {}

    std::unique_ptr<HitSink> make_sink() override;

private:
    Query const& query_;
    HitCallback on_hit_;
};

} // namespace motifgrep
