#include "match/near_ambiguity.hpp"

#include "alphabet/letter_sets.hpp"
#include "match/approximate/bit_planes.hpp"

#include <bit>
#include <utility>

namespace motifgrep {

namespace {

/// A cluster of ambiguous letters, with all the text that a match which covers one of them can reach.
struct AmbiguousInterval {
    Range letters;
    std::size_t variants = 1; ///< How many plain texts it stands for. Counting stops past `most_plain_texts`.
};

constexpr std::size_t most_plain_texts = 256;

std::vector<AmbiguousInterval> ambiguous_intervals(Alphabet alphabet, Codes text, std::size_t span) {
    std::vector<std::uint64_t> plane(text.size() / letters_per_word + 1);
    fill_plane(alphabet, ~ambiguous_codes(alphabet), text, plane.data());
    std::vector<AmbiguousInterval> intervals;
    for (std::size_t word = 0; word < plane.size(); ++word) {
        for (std::uint64_t bits = plane[word]; bits != 0; bits &= bits - 1) {
            std::size_t const place =
                word * letters_per_word + static_cast<std::size_t>(std::countr_zero(bits));
            if (place >= text.size())
                return intervals;
            if (intervals.empty() || intervals.back().letters.end <= place)
                intervals.push_back({{saturating_sub(place + 1, span), 0}});
            AmbiguousInterval& last = intervals.back();
            last.letters.end = std::min(place + span, text.size());
            if (last.variants <= most_plain_texts)
                last.variants *=
                    static_cast<std::size_t>(std::popcount(residues_of_code(alphabet, text[place])));
        }
    }
    return intervals;
}

/// Replaces each ambiguous letter by one of its residues, which the digits of `number` pick.
void make_plain(Alphabet alphabet, std::span<Code> letters, std::size_t number) {
    CodeSet const ambiguous = ambiguous_codes(alphabet);
    // A residue's bit is that of its plain code.
    for (Code& code : letters)
        if ((ambiguous >> code & 1U) != 0)
            code = pick_code(residues_of_code(alphabet, code), number);
}

/// Copies of intervals of a text, end to end, so that one call of a matcher searches them all.
class JoinedIntervals {
public:
    explicit JoinedIntervals(NearAmbiguity::AtBoundary at_boundary) : at_boundary_{at_boundary} {}

    [[nodiscard]] std::size_t size() const { return letters_.size(); }

    std::span<Code> add(Codes text, Range interval) {
        Code* const copy = grow(letters_, interval.size());
        std::copy_n(&text[interval.begin], interval.size(), copy);
        intervals_.push_back(interval);
        ends_.push_back(letters_.size());
        return {copy, interval.size()};
    }

    /// Searches the copies, reports the matches at their places in the original text, and clears the copies.
    void search(Matcher const& matcher, MatchSink& matches) {
        MatchSink candidates{letters_.size(), [&](std::span<Match const> found) {
                                 for (Match const& match : found)
                                     pass_on(match, matches);
                             }};
        if (!letters_.empty())
            matcher.find(letters_, candidates);
        candidates.flush();
        letters_.clear();
        intervals_.clear();
        ends_.clear();
    }

private:
    void pass_on(Match const& match, MatchSink& matches) const {
        auto index = static_cast<std::size_t>(std::upper_bound(ends_.begin(), ends_.end(), match.start) -
                                              ends_.begin());
        for (; index < ends_.size() && ends_[index] - intervals_[index].size() < match.end; ++index) {
            std::size_t const begin = ends_[index] - intervals_[index].size();
            Range const part = Range{match.start, match.end}.within({begin, ends_[index]});
            if (at_boundary_ == NearAmbiguity::AtBoundary::clip || part.size() == match.end - match.start)
                matches.add(intervals_[index].begin + part.begin - begin, part.size(), match.id,
                            match.mismatches);
        }
    }

    NearAmbiguity::AtBoundary at_boundary_;
    Buffer<Code> letters_;
    std::vector<Range> intervals_;
    std::vector<std::size_t> ends_; ///< Where each copy ends in `letters_`.
};

} // namespace

void NearAmbiguity::find(Codes text, MatchSink& matches) const {
    // The slow matcher takes the patterns one by one. This many cost it as much as one pass of the fast one.
    constexpr std::size_t patterns_per_variant = 64;
    constexpr std::size_t letters_at_once = std::size_t{64} << 10U;
    std::size_t const affordable = std::min(settings_.pattern_count / patterns_per_variant, most_plain_texts);

    fast_->find(text, matches);
    JoinedIntervals plain{settings_.at_boundary};
    JoinedIntervals ambiguous{settings_.at_boundary};
    for (AmbiguousInterval const& interval : ambiguous_intervals(settings_.alphabet, text, settings_.span)) {
        if (interval.variants > affordable) {
            ambiguous.add(text, interval.letters);
            continue;
        }
        for (std::size_t number = 0; number < interval.variants; ++number) {
            make_plain(settings_.alphabet, plain.add(text, interval.letters), number);
            if (plain.size() >= letters_at_once)
                plain.search(*fast_, matches);
        }
    }
    plain.search(*fast_, matches);
    if (ambiguous.size() != 0)
        ambiguous.search(slow(), matches);
}

Matcher const& NearAmbiguity::slow() const {
    std::call_once(is_made_, [&] { slow_ = make_slow_(); });
    return *slow_;
}

PatternSet with_loose_literals(PatternSet patterns) {
    if (patterns.ambiguity != Ambiguity::any || patterns.alphabet == Alphabet::text)
        return patterns;
    Literals const literals = std::exchange(patterns.literals, {});
    for (std::size_t index = 0; index < literals.size(); ++index) {
        Motif motif{.id = literals.id(index)};
        for (Code const code : literals[index])
            motif.append({accepted_codes(patterns.alphabet, residues_of_code(patterns.alphabet, code),
                                         Ambiguity::any)});
        patterns.add(motif);
    }
    return patterns;
}

PatternSet for_plain_text(PatternSet const& patterns) {
    PatternSet plain = patterns.emptied();
    plain.ambiguity = Ambiguity::strict;
    plain.literals = patterns.literals;
    CodeSet const kept = ~ambiguous_codes(patterns.alphabet);
    Motif motif;
    for (Motif const& loose : patterns.motifs) {
        motif = loose;
        for (Element& element : motif.elements)
            element.set &= kept;
        plain.add(motif);
    }
    return plain;
}

} // namespace motifgrep
