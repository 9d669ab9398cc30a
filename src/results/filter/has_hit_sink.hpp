#pragma once

#include "pipeline/search.hpp"

namespace motifgrep {

/// A sink that cares only whether a piece has a hit.
class HasHitSink : public HitSink {
public:
    [[nodiscard]] bool needs_every_hit() const final { return false; }

    void begin_batch(Batch const& batch) final { has_hit_.assign(batch.pieces.size(), false); }

    void take(Batch const& /*batch*/, BatchHits hits, Outbox& /*outbox*/) final {
        for (BatchHit const& hit : hits)
            has_hit_[hit.piece] = true;
    }

protected:
    [[nodiscard]] bool has_hit(std::size_t piece) const { return has_hit_[piece]; }

private:
    std::vector<bool> has_hit_;
};

} // namespace motifgrep
