#pragma once

#include "match/matcher.hpp"
#include "scan/query.hpp"

#include <utility>

// The scanners for motifs and matrices, and those that wrap another scanner to filter or change its hits.
namespace motifgrep {

class BestWindows;

/// Buffers a scanner's hits, which come in order, and passes them to the handler a few hundred at a time. If
/// asked to, it merges the hits of both strands at one place.
class HitQueue {
public:
    explicit HitQueue(bool merges_strands) : merges_strands_{merges_strands} {}

    /// Inlined, since a call would read the hit back from memory, which took a fifth of the time with dense
    /// hits.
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

/// The matcher for one `PatternGroup`, with the group's anchors, and the strand that is translated for it.
struct Pass {
    std::unique_ptr<Matcher> matcher;
    bool is_at_start = false;
    bool is_at_end = false;
    Strand translated_strand = Strand::plus;
};

/// A query as compiled for one alphabet: the passes to make over each batch.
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
    /// If set, only starts in or near these. Some hits may lie outside.
    std::shared_ptr<Regions const> regions;
    /// If true, also the starts that the next batch owns, which are needed to pair primer sites.
    bool includes_overlap = false;
};

/// The scanner that runs matchers. They see only codes; it deals with records, anchors, frames, masks and
/// circles.
std::unique_ptr<Scanner> make_matcher_scanner(Query const& query, Reach reach, SearchedStarts searched,
                                              PlanSource plans);

/// The scanner for matrices under `--best-site`, with a finder for each matrix. It gives only each matrix's
/// best hit in each piece, or in each region of it. `BestHits` then chooses among those of a record's pieces.
std::unique_ptr<Scanner> make_best_site_scanner(Query const& query, std::span<BestWindows const> finders);

/// The starts in a batch that lie in a region or within `margin` of one, in order and apart from each other.
std::vector<Range> starts_in_regions(Batch const& batch, Regions const& regions, std::size_t margin);

/// Wraps a scanner to keep only the hits that lie wholly inside a region, in the wanted orientation. Returns
/// the scanner as it is if the query has no regions.
std::unique_ptr<Scanner> within_regions(Query const& query, std::unique_ptr<Scanner> all_hits);

} // namespace motifgrep
