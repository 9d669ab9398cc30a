#pragma once

#include "match/matcher.hpp"
#include "scan/query.hpp"

#include <utility>

namespace motifgrep {

class BestWindows;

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

/// A matcher, and which text it is shown. The members are those of `PatternGroup`.
struct Pass {
    std::unique_ptr<Matcher> matcher;
    bool is_at_start = false;
    bool is_at_end = false;
    Strand translated_strand = Strand::plus;
};

struct SearchPlan {
    std::vector<Pass> passes;
    Preparation preparation;
    std::size_t shortest_hit = 0; ///< In the patterns' letters.
};

using PlanSource = std::function<SearchPlan const&(Alphabet)>;

/// How far from the start of a hit its search must look, in letters of the record.
struct Reach {
    std::size_t before = 0;
    std::size_t after = 0;
};

/// Which starts of a batch are searched.
struct SearchedStarts {
    std::shared_ptr<Regions const> regions; ///< If set, only those in and near them. Hits outside may remain.
    /// Also those that belong to the next batch, for a caller that joins hits.
    bool includes_overlap = false;
};

/// Matchers know only codes. This scanner knows records, anchors, frames, masks and circles.
std::unique_ptr<Scanner> make_matcher_scanner(Query const& query, Reach reach, SearchedStarts searched,
                                              PlanSource plans);

/// For matrices under `--best-site`. Of each piece, or of each region in it, it gives only each matrix's best
/// hit. So the best of each record or region is among them, for `BestHits` to choose. There is a finder for
/// each matrix.
std::unique_ptr<Scanner> make_best_site_scanner(Query const& query, std::span<BestWindows const> finders);

/// The starts in a batch that lie in a region or within `margin` of one, in order and apart from each other.
std::vector<Range> starts_in_regions(Batch const& batch, Regions const& regions, std::size_t margin);

/// Keeps the hits that lie wholly inside a region of the query, the wanted way round, if it has any.
std::unique_ptr<Scanner> within_regions(Query const& query, std::unique_ptr<Scanner> all_hits);

/// Under `--trim`, leaves the prefix and the suffix out of each hit. The hits keep their order, so their
/// starts may no longer rise, and one may start past the letters that its piece owns.
std::unique_ptr<Scanner> trimmed(Query const& query, std::unique_ptr<Scanner> whole_hits);

} // namespace motifgrep
