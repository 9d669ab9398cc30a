#pragma once

#include "scan/query.hpp"

#include <utility>

namespace motifgrep {

/// Takes hits in order, merges strands if asked to, and hands them on in lots that stay in the cache.
class HitQueue {
public:
    explicit HitQueue(bool merges_strands) : merges_strands_{merges_strands} {}

    /// As a call it would read the hit back from memory, which took a fifth of the time with dense hits.
    [[gnu::always_inline]] void add(BatchHit const& hit, HitHandler const& handler) {
        if (merges_strands_ && count_ != 0) {
            BatchHit& last = hits_[count_ - 1];
            if (last.begin == hit.begin && last.end == hit.end && last.pattern == hit.pattern) {
                if (hit.mismatches < last.mismatches)
                    last = hit;
                last.strand = Strand::both;
                return;
            }
        }
        if (count_ == hits_.size())
            flush(handler);
        hits_[count_++] = hit;
    }

    void flush(HitHandler const& handler) {
        if (count_ != 0)
            handler({hits_.data(), std::exchange(count_, 0)});
    }

private:
    bool merges_strands_;
    std::size_t count_ = 0;
    std::array<BatchHit, 256> hits_{};
};

} // namespace motifgrep
