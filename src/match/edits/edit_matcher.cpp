#include "match/edits/edit_matcher.hpp"

#include "match/edits/edit_pattern.hpp"
#include "match/edits/finders.hpp"
#include "match/shared_words.hpp"

#include <utility>

namespace motifgrep {
namespace {

/// Aligns a pattern where a finder has reported it, and decides which spans are hits. Around one site, many
/// overlapping spans are within the edits. They are ranked by fewer edits, then fewer indels, then shorter
/// length. A span is a hit if it is the best of those with its start, and also of those with its end.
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

// What each operation of an alignment adds to a rank. A pattern spans at most 100,000 letters, so the fields
// fit.
constexpr std::uint64_t one_letter = 1;
constexpr std::uint64_t one_edit = std::uint64_t{1} << 40U;
constexpr std::uint64_t one_indel = one_edit + (std::uint64_t{1} << 20U);
constexpr std::uint64_t no_span = std::uint64_t{1} << 62U;

constexpr std::size_t length_of(std::uint64_t rank) {
    return rank % (std::uint64_t{1} << 20U);
}

void EditAligner::Ranks::reset(Range places) {
    first = places.begin;
    ranks.assign(places.size(), no_span);
}

void EditAligner::Ranks::improve(std::size_t place, Rank rank) {
    if (place - first < ranks.size())
        ranks[place - first] = std::min(ranks[place - first], rank);
}

EditAligner::Rank EditAligner::Ranks::at(std::size_t place) const {
    return ranks[place - first];
}

void EditAligner::add_hits(EditPattern const& pattern, Range last_letters) {
    for (Range ends{last_letters.begin + 1, last_letters.end + 1}; !ends.empty();) {
        std::optional<Range> const record =
            matches_.rules() != nullptr ? matches_.rules()->record_from(ends.begin) : Range{0, text_.size()};
        if (!record || record->end < ends.begin)
            return;
        if (Range const own = ends.within({record->begin + pattern.size() - search_.edits, record->end + 1});
            !own.empty())
            add_hits_in(*record, pattern, own);
        ends.begin = record->end + 1;
    }
}

void EditAligner::add_hits_in(Range record, EditPattern const& pattern, Range ends) {
    std::size_t const edits = search_.edits;
    Range const starts{std::max(record.begin, saturating_sub(ends.begin, pattern.size() + edits)),
                       ends.end + edits - pattern.size()};
    by_start_.reset(starts);
    by_end_.reset(ends);
    if (matches_.rules() == nullptr ||
        matches_.rules()->allows_all_within({starts.begin, std::min(ends.end - 1 + 2 * edits, record.end)}))
        rank_all_spans(record, pattern, starts, ends);
    else
        rank_allowed_spans(record, pattern, starts, ends);

    for (std::size_t end = ends.begin; end < ends.end; ++end)
        if (Rank const rank = by_end_.at(end); rank != no_span && by_start_.at(end - length_of(rank)) == rank)
            matches_.add(end - length_of(rank), length_of(rank), pattern.id,
                         static_cast<std::uint32_t>(rank / one_edit));
}

/// Finds the best span for each end, by one alignment that may begin at any start. Returns the range of the
/// ends that have a span.
Range EditAligner::rank_ends(EditPattern const& pattern, Range starts, Range ends) {
    std::size_t const length = pattern.size();
    Range found{ends.end, ends.begin};
    align(text_.begin() + static_cast<std::ptrdiff_t>(starts.begin), ends.end - 1 - starts.begin,
          starts.size(), pattern.sets.begin(), {pattern.exact_front, length - pattern.exact_back}, length,
          [&](std::size_t letters, Rank rank) {
              if (std::size_t const end = starts.begin + letters; end >= ends.begin) {
                  by_end_.improve(end, rank);
                  found = {std::min(found.begin, end), end + 1};
              }
          });
    return found;
}

/// Ranks the spans where all are allowed: forwards for the best of each end, then backwards for each start.
void EditAligner::rank_all_spans(Range record, EditPattern const& pattern, Range starts, Range ends) {
    std::size_t const length = pattern.size();
    Range const found = rank_ends(pattern, starts, ends);
    if (found.empty())
        return;
    // Spans with the same start differ in length by at most twice the edits.
    std::size_t const last = std::min(found.end - 1 + 2 * search_.edits, record.end);
    std::size_t const first = std::max(starts.begin, saturating_sub(found.begin, 2 * search_.edits));
    align(std::make_reverse_iterator(text_.begin() + static_cast<std::ptrdiff_t>(last)), last - starts.begin,
          last - first + 1, pattern.sets.rbegin(), {pattern.exact_back, length - pattern.exact_front}, length,
          [&](std::size_t letters, Rank rank) { by_start_.improve(last - letters, rank); });
}

/// Ranks the spans near a mask, an anchor or ambiguous letters. Each must be checked against the rules on its
/// own, which takes an alignment for each start.
void EditAligner::rank_allowed_spans(Range record, EditPattern const& pattern, Range starts, Range ends) {
    allowed_starts_.clear();
    std::size_t const shortest = pattern.size() - search_.edits;
    for (std::size_t start = starts.begin; start < starts.end && start + shortest <= record.end; ++start)
        if (matches_.rules()->may_allow_from({start, start + shortest}))
            allowed_starts_.push_back(start);
    // Most candidates are no hit even if every span is allowed, and a single alignment shows that.
    constexpr std::size_t few = 4;
    if (allowed_starts_.size() > few) {
        if (rank_ends(pattern, starts, ends).empty())
            return;
        by_end_.reset(ends);
    }
    for (std::size_t const start : allowed_starts_) {
        align(text_.begin() + static_cast<std::ptrdiff_t>(start), record.end - start, 1, pattern.sets.begin(),
              {pattern.exact_front, pattern.size() - pattern.exact_back}, pattern.size(),
              [&](std::size_t letters, Rank rank) {
                  if (matches_.rules()->allows({start, start + letters})) {
                      by_start_.improve(start, rank);
                      by_end_.improve(start + letters, rank);
                  }
              });
    }
}

void EditAligner::take_extra_letters(Range& live, std::size_t end, Rank limit) {
    for (std::size_t index = live.begin + 1;
         index < end && (index < live.end || band_[index - 1] + one_indel < limit); ++index) {
        band_[index] = std::min(band_[index], band_[index - 1] + one_indel + one_letter);
        live.end = std::max(live.end, index + 1);
    }
}

void EditAligner::drop_dead_cells(Range& live, Rank limit) {
    while (!live.empty() && band_[live.begin] >= limit)
        band_[live.begin++] = no_span;
    while (!live.empty() && band_[live.end - 1] >= limit)
        band_[--live.end] = no_span;
}

/// Aligns `length` positions, of which those in `core` allow errors, with the text from any of its first
/// `origins` letters on. Calls `visit` with each number of letters after which an alignment ends within the
/// edits, and the best rank there.
///
/// It keeps one row of the table, and of that only the band that is within the edits. Cell `index` of row
/// `row` has taken `row + index - edits - 1` letters, so the cell diagonally above has the same index.
template <typename Letters, typename Sets, typename Visit>
void EditAligner::align(Letters letters, std::size_t letter_count, std::size_t origins, Sets sets, Range core,
                        std::size_t length, Visit visit) {
    std::size_t const shift = search_.edits + 1;
    Rank const limit = shift * one_edit;
    Alphabet const alphabet = search_.alphabet;
    band_.assign(origins + 2 * shift + 1, no_span);
    Range live{shift, shift + std::min(origins, letter_count + 1)};
    std::fill(&band_[live.begin], &band_[live.end], 0);

    for (std::size_t row = 0;; ++row) {
        std::size_t const end = std::min(saturating_sub(letter_count + shift + 1, row), band_.size() - 1);
        // The text may have extra letters after this row's position.
        if (row >= core.begin && row <= core.end)
            take_extra_letters(live, end, limit);
        drop_dead_cells(live, limit);
        if (live.empty() || row == length)
            break;

        // The next position pairs with a letter, or the text lacks it.
        bool const is_exact = row < core.begin || row >= core.end;
        Rank const miss = is_exact ? limit : one_edit;
        Rank const skip = is_exact ? limit : one_indel;
        CodeSet const set = sets[static_cast<std::ptrdiff_t>(row)];
        band_[live.begin - 1] = band_[live.begin] + skip;
        for (std::size_t index = live.begin; index < live.end; ++index) {
            std::size_t const taken = row + index - shift;
            Rank const paired =
                taken == letter_count
                    ? no_span
                    : band_[index] + one_letter +
                          (accepts(alphabet, set, letters[static_cast<std::ptrdiff_t>(taken)]) ? 0 : miss);
            band_[index] = std::min({paired, band_[index + 1] + skip, no_span});
        }
        count_comparisons(search_.counting, live.size());
        --live.begin;
    }
    for (std::size_t index = live.begin; index < live.end; ++index)
        if (band_[index] < limit)
            visit(length + index - shift, band_[index]);
}

/// Runs a finder, and passes its candidates to the aligner.
class EditMatcher final : public Matcher {
public:
    EditMatcher(std::shared_ptr<EditSearch const> search, std::unique_ptr<Matcher> finder,
                bool needs_precheck)
        : search_{std::move(search)}, finder_{std::move(finder)} {
        for (std::size_t index = 0; needs_precheck && index < search_->patterns.size(); ++index)
            prechecks_.emplace_back(search_->alphabet, search_->patterns[index].sets);
    }

    void find(Codes text, MatchSink& matches) const override {
        EditAligner aligner{*search_, text, matches};
        auto const verify = [&](Match const& candidate) {
            Range last_letters = Range{candidate.start, candidate.end}.within({0, text.size()});
            if (!last_letters.empty() && !prechecks_.empty())
                last_letters = prechecks_[candidate.id].narrow(text, last_letters, search_->edits);
            if (!last_letters.empty())
                aligner.add_hits(search_->patterns[candidate.id], last_letters);
        };
        // One site is reported at neighbouring places and by several parts, so ranges that touch are joined
        // before they are aligned. `open` has each pattern's latest range; in a large set, patterns share
        // slots.
        std::array<Match, 256> open{};
        MatchSink candidates{text.size(), [&](std::span<Match const> found) {
                                 for (Match const& candidate : found) {
                                     Match& last = open[candidate.id % open.size()];
                                     if (last.id == candidate.id && candidate.start <= last.end &&
                                         last.start <= candidate.end &&
                                         last.end - last.start < longest_joined_range)
                                         last = {std::min(last.start, candidate.start),
                                                 std::max(last.end, candidate.end), last.id, 0};
                                     else
                                         verify(std::exchange(last, candidate));
                                 }
                             }};
        finder_->find(text, candidates);
        candidates.flush();
        std::for_each(open.begin(), open.end(), verify);
    }

private:
    /// Ranges stop growing at this length, so that the aligner's band stays in the L1 cache.
    static constexpr std::size_t longest_joined_range = 2048;

    std::shared_ptr<EditSearch const> search_;
    std::unique_ptr<Matcher> finder_;
    /// One for each pattern. They reject most false candidates far more quickly than the aligner would.
    std::vector<MyersWord> prechecks_;
};

} // namespace

std::unique_ptr<Matcher> make_edit_matcher(PatternSet const& patterns, Algorithm wanted, Counting counting,
                                           std::set<Algorithm>& used) {
    SharedWords const shared{patterns.motifs, SharedWords::Exact::count};
    auto const search = std::make_shared<EditSearch>(
        EditSearch{patterns.alphabet, patterns.mismatches, counting, patterns.cycles_to_begin_filter(),
                   patterns.is_anchored, !shared.empty(), patterns.longest() + patterns.mismatches});
    for (Motif const& motif : patterns.motifs) {
        EditPattern& pattern = search->patterns.emplace_back(motif);
        if (!shared.empty())
            pattern.unique = shared.unique_range(motif);
    }
    return std::make_unique<EditMatcher>(search, choose_finder(search, wanted, patterns.ambiguity, used),
                                         wanted != Algorithm::naive);
}

} // namespace motifgrep
