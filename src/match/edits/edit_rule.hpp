#pragma once

#include "match/edits/edit_pattern.hpp"

namespace motifgrep {

/// Decides which spans are hits. Many overlapping spans are within the edits of one site. They are ranked by
/// fewer edits, then fewer insertions and deletions, then shorter length, and a span is a hit if it is the
/// best of those with its start and also of those with its end.
class EditAligner {
public:
    EditAligner(EditSearch const& search, Codes text, MatchSink& matches)
        : search_{search}, text_{text}, matches_{matches} {}

    /// Adds the hits of a pattern whose last letter is among `last_letters`.
    void add_hits(EditPattern const& pattern, Range last_letters);

private:
    /// A span's edits, indels and length in one number, so that the smaller number is the better span.
    using Rank = std::uint64_t;

    /// The best rank for each of some places where a span may begin or end.
    struct Ranks {
        std::size_t first = 0;
        std::vector<Rank> ranks;

        void reset(Range places);
        void improve(std::size_t place, Rank rank);
        [[nodiscard]] Rank at(std::size_t place) const;
    };

    void add_hits_in(Range record, EditPattern const& pattern, Range ends);
    Range rank_ends(EditPattern const& pattern, Range starts, Range ends);
    void rank_all_spans(Range record, EditPattern const& pattern, Range starts, Range ends);
    void rank_allowed_spans(Range record, EditPattern const& pattern, Range starts, Range ends);

    void take_extra_letters(Range& live, std::size_t end, Rank limit);
    void drop_dead_cells(Range& live, Rank limit);
    template <typename Letters, typename Sets, typename Visit>
    void align(Letters letters, std::size_t letter_count, std::size_t origins, Sets sets, Range core,
               std::size_t length, Visit visit);

    EditSearch const& search_;
    Codes text_;
    MatchSink& matches_;
    std::vector<Rank> band_;
    std::vector<std::size_t> allowed_starts_;
    Ranks by_start_;
    Ranks by_end_;
};

} // namespace motifgrep
