#pragma once

#include "match/matcher.hpp"

// What the stages of a search with edits share. First a finder, which is quick but lets false candidates
// pass, tells where hits may end. Then `EditAligner` aligns the pattern there, and decides which spans are
// hits. A finder is a `Matcher` whose "match" is the range of letters that may be the last of a hit, with the
// index of the pattern as its id.
namespace motifgrep {

/// A motif with no gaps, position by position.
struct EditPattern {
    explicit EditPattern(Motif const& motif);

    [[nodiscard]] std::size_t size() const { return sets.size(); }

    std::vector<CodeSet> sets;
    std::size_t exact_front = 0; ///< This many positions at the front allow no error.
    std::size_t exact_back = 0;
    PatternId id = 0;
    Range unique; ///< The positions that it does not share with many other patterns.
};

/// The patterns and settings of one search, for its finders and its aligner.
struct EditSearch {
    Alphabet alphabet = Alphabet::dna;
    std::uint32_t edits = 0;
    Counting counting = Counting::off;
    double cycles_to_begin_filter = 0; ///< See `PatternSet`.
    bool is_anchored = false;
    bool has_shared_words = false;
    std::size_t longest_hit = 0;
    std::vector<EditPattern> patterns;
};

/// What the estimates of cost assume of the text: that it is random, or that it is reads which hold the words
/// that the patterns share (see `SharedWords`).
enum class TextModel : bool { random, rich_in_shared_words };

/// A substring of a pattern that a finder searches for, and the edits that are allowed in it.
struct Part {
    std::uint32_t pattern = 0;
    std::uint32_t begin = 0;
    std::uint32_t length = 0;
    std::uint32_t edits = 0;

    [[nodiscard]] std::span<CodeSet const> sets(EditSearch const& search) const {
        return std::span{search.patterns[pattern].sets}.subspan(begin, length);
    }

    /// Reports where the whole pattern may end, if this part starts at `start`.
    void report_start(EditSearch const& search, std::size_t start, MatchSink& candidates) const {
        report_last_letters(search, {start + length - 1, start + length}, search.edits, candidates);
    }

    /// Reports where the whole pattern may end, if this part ends within `last_letters`. `slack` is how far
    /// indels in the rest of the pattern can move its end.
    void report_last_letters(EditSearch const& search, Range last_letters, std::size_t slack,
                             MatchSink& candidates) const {
        std::size_t const rest = search.patterns[pattern].size() - begin - length;
        std::size_t const first = saturating_sub(last_letters.begin + rest, slack);
        candidates.add(first, last_letters.end + rest + slack - first, pattern);
    }
};

/// Splits a pattern into `count` parts and shares the edits out, so that every hit has a part that stays
/// within its share: were each part one over, the whole would be over too. Each part is then cut down to its
/// most selective `longest` positions. `count` is at most the edits plus one. In text that is rich in shared
/// words, only the pattern's unique positions count as selective.
std::vector<Part> split_pattern(EditSearch const& search, std::uint32_t pattern, std::size_t count,
                                std::size_t longest, TextModel text_model);

/// The estimated chance that a part matches at a given place in random text.
double chance_of_part(EditSearch const& search, Part const& part);

/// The further chance that it matches, in reads that hold the words that the patterns share.
double chance_at_shared_sites(EditSearch const& search, Part const& part);

/// The estimated cost of verifying one place that a finder has reported.
double cycles_per_candidate_end(EditSearch const& search, std::uint32_t pattern);

} // namespace motifgrep
