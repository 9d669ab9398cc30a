#include "scan/segmented_search.hpp"

#include <algorithm>
#include <numeric>
#include <tuple>

namespace motifgrep {
namespace {

struct TooManyMatches {};

/// A whole batch usually fits in one segment, whose codes stay in the L2 cache.
constexpr std::size_t usual_width = std::size_t{256} << 10U;
constexpr std::size_t usual_capacity = std::size_t{192} << 10U;

/// The order of rows within a record: by start, end, pattern and strand.
constexpr auto precedes = [](Match const& one, Match const& other) {
    if (one.start == other.start) [[unlikely]]
        return std::tie(one.end, one.id, one.mismatches) < std::tie(other.end, other.id, other.mismatches);
    return one.start < other.start;
};

/// `std::merge`, but with no branch on which run comes next: that is as good as random.
void merge_runs(Match const* left, Match const* middle, Match const* end, Match* merged) {
    Match const* right = middle;
    while (left != middle && right != end) {
        auto const takes_right = static_cast<std::ptrdiff_t>(precedes(*right, *left));
        *merged++ = left[(right - left) & -takes_right];
        right += takes_right;
        left += 1 - takes_right;
    }
    std::copy(right, end, std::copy(left, middle, merged));
}

} // namespace

// A segment is at least twice the span at first, as a much shorter one would read each letter many times.
SegmentedSearch::SegmentedSearch(std::size_t span)
    : span_{span},
      widest_{std::max(usual_width, 2 * span)},
      width_{widest_},
      capacity_{std::max(usual_capacity, 2 * span)} {}

void SegmentedSearch::run(Range starts, Search const& search, Deliver const& deliver) {
    for (std::size_t begin = starts.begin; begin < starts.end;) {
        std::size_t const end = std::min(begin + width_, starts.end);
        matches_.clear();
        sort_at_ = capacity_;
        try {
            search(begin, end);
        } catch (TooManyMatches const&) {
            width_ = (end - begin + 1) / 2;
            continue;
        }
        sort();
        if (matches_.size() < capacity_ / 4 && end - begin == width_)
            width_ = std::min(2 * width_, widest_);
        next_begin_ = end;
        deliver(begin, matches_);
        begin = next_begin_;
    }
}

void SegmentedSearch::skip_to(std::size_t start) {
    constexpr std::size_t narrow_width = 128;
    width_ = std::min(width_, narrow_width + 2 * span_);
    next_begin_ = std::max(next_begin_, start);
}

void SegmentedSearch::collect(Matcher const& matcher, Codes text, Placement place, SpanRules const* rules) {
    if (text.empty() || place.origin >= place.start_limit)
        return;
    MatchSink sink{(place.start_limit - place.origin + place.codon_width - 1) / place.codon_width,
                   [this, &place](std::span<Match const> found) {
                       Match* kept = grow(matches_, found.size());
                       for (Match const& match : found) {
                           std::size_t const start = place.origin + match.start * place.codon_width;
                           std::size_t const end = place.origin + match.end * place.codon_width;
                           *kept = {static_cast<std::uint32_t>(start), static_cast<std::uint32_t>(end),
                                    match.id, match.mismatches};
                           kept += start >= place.first_start && start < place.start_limit &&
                                           end >= place.least_end
                                       ? 1
                                       : 0;
                       }
                       matches_.resize(static_cast<std::size_t>(kept - matches_.data()));
                       if (matches_.size() < sort_at_)
                           return;
                       // Sorting drops duplicates, which may make room. A segment of one start cannot be
                       // halved, so its matches are kept however many they are.
                       sort();
                       if (width_ > 1 && matches_.size() > capacity_ / 2)
                           throw TooManyMatches{};
                       sort_at_ = std::max(capacity_, 2 * matches_.size());
                   },
                   rules};
    matcher.find(text, sink);
    sink.flush();
}

/// Sorts the matches and drops duplicates. Matchers give sorted runs, often one for each pattern. A few runs
/// are merged, and many are sorted by counting.
void SegmentedSearch::sort() {
    constexpr std::size_t most_merged_runs = 16;
    run_ends_.clear();
    for (Match* end = matches_.begin(); end != matches_.end() && run_ends_.size() <= most_merged_runs;) {
        end = std::is_sorted_until(end, matches_.end(), precedes);
        run_ends_.push_back(static_cast<std::size_t>(end - matches_.begin()));
    }
    if (run_ends_.size() > most_merged_runs)
        sort_by_counting();
    else
        merge_all_runs();
    auto const is_repeat = [](Match const& one, Match const& other) {
        return one.start == other.start && one.end == other.end && one.id == other.id;
    };
    matches_.erase(std::unique(matches_.begin(), matches_.end(), is_repeat), matches_.end());
}

/// A counting sort by start. Neighbouring starts share a bucket, so there are about as many buckets as
/// matches.
void SegmentedSearch::sort_by_counting() {
    std::uint32_t last_start = 0;
    for (Match const& match : matches_)
        last_start = std::max(last_start, match.start);
    auto const shift = std::bit_width(last_start / (2 * matches_.size()));
    bucket_ends_.assign((last_start >> shift) + 1, 0);
    for (Match const& match : matches_)
        ++bucket_ends_[match.start >> shift];
    std::exclusive_scan(bucket_ends_.begin(), bucket_ends_.end(), bucket_ends_.begin(), std::uint32_t{0});
    merged_.resize(matches_.size());
    for (Match const& match : matches_)
        merged_[bucket_ends_[match.start >> shift]++] = match;
    matches_.swap(merged_);
    for (Match* end = matches_.begin();
         (end = std::is_sorted_until(end, matches_.end(), precedes)) != matches_.end();) {
        std::size_t const bucket = end->start >> shift;
        end = matches_.begin() + bucket_ends_[bucket];
        std::sort(matches_.begin() + (bucket == 0 ? 0 : bucket_ends_[bucket - 1]), end, precedes);
    }
}

void SegmentedSearch::merge_all_runs() {
    while (run_ends_.size() > 1) {
        merged_.resize(matches_.size());
        Match const* const from = matches_.data();
        std::size_t merged = 0;
        for (std::size_t run = 0, begin = 0; run < run_ends_.size(); run += 2) {
            std::size_t const middle = run_ends_[run];
            std::size_t const end = run_ends_[std::min(run + 1, run_ends_.size() - 1)];
            merge_runs(from + begin, from + middle, from + end, &merged_[begin]);
            if (begin != 0 && precedes(merged_[begin - 1], merged_[begin]))
                --merged;
            run_ends_[merged++] = begin = end;
        }
        run_ends_.resize(merged);
        matches_.swap(merged_);
    }
}

} // namespace motifgrep
