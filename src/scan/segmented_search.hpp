#pragma once

#include "match/matcher.hpp"

namespace motifgrep {

/// Where a matcher's text lies in a segment, and which of its matches are kept. Position `p` of the text is
/// letter `origin + p * codon_width` of the segment. In those letters, a match is kept if `first_start <=
/// start < start_limit` and `end >= least_end`.
struct Placement {
    std::size_t origin = 0;
    std::size_t codon_width = 1; ///< 3 for a translation.
    std::size_t start_limit = 0;
    /// Above 0 only for a pattern that is tied to the end of its record.
    std::size_t least_end = 0;
    std::size_t first_start = 0;
};

/// Searches a text in segments, which are ranges of start positions. It delivers each segment's matches
/// sorted by start, end and pattern, and of those that are equal in all three only the one with the fewest
/// errors. A segment with too many matches is halved and searched again, so memory does not grow with the
/// number of hits. Each scanner has its own.
class SegmentedSearch {
public:
    /// Must call `collect` for each matcher, with text that holds every match that starts from `begin` up to
    /// `end`. It may be abandoned by an exception and called again for fewer starts.
    using Search = std::function<void(std::size_t begin, std::size_t end)>;
    /// Takes a segment's matches. It gets the segment's `begin` too, as their positions are relative.
    using Deliver = std::function<void(std::size_t begin, std::span<Match const>)>;

    /// No match is longer than `span`.
    explicit SegmentedSearch(std::size_t span);

    /// For each segment of `starts`, calls `search` and then `deliver`.
    void run(Range starts, Search const& search, Deliver const& deliver);
    /// For `Search` to call: runs one matcher, and adds its matches to those of the segment.
    void collect(Matcher const& matcher, Codes text, Placement place, SpanRules const* rules = nullptr);

    /// For `Deliver` to call: the next segment begins at `start` or later. That segment is made short, since
    /// another skip is likely to follow.
    void skip_to(std::size_t start);

private:
    void sort();
    void sort_by_counting();
    void merge_all_runs();

    std::size_t span_;
    /// The most starts that a segment may have, and how many the next one has.
    std::size_t widest_;
    std::size_t width_;
    /// About how many matches a segment may have.
    std::size_t capacity_;
    /// At this many matches, duplicates are dropped to make room.
    std::size_t sort_at_ = 0;
    std::size_t next_begin_ = 0;
    Buffer<Match> matches_;
    Buffer<Match> merged_;
    /// Working memory of `sort`: the ends of the sorted runs of matches, and those of its buckets.
    std::vector<std::size_t> run_ends_;
    std::vector<std::uint32_t> bucket_ends_;
};

} // namespace motifgrep
