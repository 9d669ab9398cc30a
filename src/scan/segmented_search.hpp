#pragma once

#include "match/matcher.hpp"

namespace motifgrep {

/// Where a matcher's text lies in a segment, and which of its matches are kept. All are in letters of the
/// segment, before any translation.
struct Placement {
    std::size_t origin = 0;
    std::size_t codon_width = 1; ///< 3 for a translation.
    std::size_t start_limit = 0;
    std::size_t least_end = 0;
    std::size_t first_start = 0;
};

/// Searches a text in segments, and delivers each segment's matches sorted and without duplicates. A segment
/// with too many matches is halved and searched again, so memory does not grow with the number of hits.
class SegmentedSearch {
public:
    /// Must call `collect` for each matcher, on the segment of starts from `begin` to `end`.
    using Search = std::function<void(std::size_t begin, std::size_t end)>;
    /// Takes a segment's matches. It gets the segment's `begin` too, as their positions are relative.
    using Deliver = std::function<void(std::size_t begin, std::span<Match const>)>;

    /// No match is longer than `span`.
    explicit SegmentedSearch(std::size_t span);

    void run(Range starts, Search const& search, Deliver const& deliver);
    void collect(Matcher const& matcher, Codes text, Placement place, SpanRules const* rules = nullptr);

    /// For `Deliver` to call: the next segment begins at `start` or later. It is kept short, since another
    /// skip is likely to follow.
    void skip_to(std::size_t start);

private:
    void sort();
    void sort_by_counting();
    void merge_all_runs();

    std::size_t span_;
    std::size_t widest_;
    std::size_t width_;
    std::size_t capacity_;
    std::size_t sort_at_ = 0;
    std::size_t next_begin_ = 0;
    Buffer<Match> matches_;
    Buffer<Match> merged_;
    std::vector<std::size_t> run_ends_;
    std::vector<std::uint32_t> bucket_ends_;
};

} // namespace motifgrep
