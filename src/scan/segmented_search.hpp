#pragma once

#include "match/matcher.hpp"

namespace motifgrep {

/// Where a matcher's text lies in a window, and which of its matches count. All is in the window's letters.
struct Placement {
    std::size_t origin = 0;
    std::size_t codon_width = 1; ///< 3 for a translation.
    std::size_t start_limit = 0;
    std::size_t least_end = 0;
    std::size_t first_start = 0;
};

/// Walks over a text in windows of starts, and gives each window's matches in order, each span once. Where
/// they are too many to hold, the window shrinks; so memory does not grow with the hits.
class SegmentedSearch {
public:
    /// Calls `collect` for the window of starts from `begin` to `end`.
    using Search = std::function<void(std::size_t begin, std::size_t end)>;
    /// Gets the window's `begin` too, since the matches' places are as `search` gave them.
    using Deliver = std::function<void(std::size_t begin, std::span<Match const>)>;

    /// No match is longer than `span`.
    explicit SegmentedSearch(std::size_t span);

    void run(Range starts, Search const& search, Deliver const& deliver);
    void collect(Matcher const& matcher, Codes text, Placement place, SpanRules const* rules = nullptr);

    /// For `Deliver`: the next window begins here or later. It is narrow, in the hope of another such leap.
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
