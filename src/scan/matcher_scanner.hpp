#pragma once

#include "match/matcher.hpp"
#include "scan/query.hpp"

namespace motifgrep {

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

} // namespace motifgrep
