#include "alphabet/encode.hpp"
#include "alphabet/genetic_code.hpp"
#include "alphabet/letter_sets.hpp"
#include "input/batch.hpp"
#include "match/approximate/bit_planes.hpp"
#include "match/matcher.hpp"
#include "scan/scanners.hpp"
#include "scan/segmented_search.hpp"

#include <bit>

namespace motifgrep {
namespace {

/// The index of the first piece that does not end before `position`.
std::size_t piece_at(Batch const& batch, std::size_t position) {
    auto const is_before = [&](Piece const& piece) { return piece.end < position; };
    return static_cast<std::size_t>(
        std::partition_point(batch.pieces.begin(), batch.pieces.end(), is_before) - batch.pieces.begin());
}

/// Decides whether a span of the batch may be a hit, under `--skip-masked`, `--max-ambiguous` and the length
/// of a circle. A masked letter matches nothing, but a match can still cover it as an error.
class HitRules {
public:
    HitRules(Batch const& batch, Options const& options, Alphabet alphabet);

    [[nodiscard]] Batch const& batch() const { return batch_; }

    /// If a span is allowed, so is every part of it.
    [[nodiscard]] bool allows(Piece const& piece, Range span) const {
        return !(piece.ends_record && span.size() > piece.length_so_far()) &&
               (!checks_letters_ || allows_letters(span));
    }

private:
    [[nodiscard]] bool allows_letters(Range span) const;

    Batch const& batch_;
    Options const& options_;
    Alphabet alphabet_;
    bool checks_letters_;
};

/// `HitRules` and the anchors, in the positions of a matcher's text: a range of the batch, or its
/// translation.
class TextRules final : public SpanRules {
public:
    /// Anchors allow only spans that start before `start_limit` and end at `least_end` or later.
    struct Anchors {
        std::size_t start_limit;
        std::size_t least_end;
    };

    TextRules(HitRules const& rules, Range letters, std::size_t codon_width, std::optional<Anchors> anchors)
        : rules_{rules}, letters_{letters}, codon_width_{codon_width}, anchors_{anchors} {}

    [[nodiscard]] std::optional<Range> record_from(std::size_t position) const override;
    [[nodiscard]] bool allows(Range span) const override;
    [[nodiscard]] bool allows_all_within(Range span) const override { return !anchors_ && allows(span); }
    [[nodiscard]] bool may_allow_from(Range head) const override;

private:
    HitRules const& rules_;
    Range letters_;
    std::size_t codon_width_;
    std::optional<Anchors> anchors_;
};

/// Makes the inside of each run of ambiguous codes match nothing, leaving `most_covered` at each end. This
/// loses no hit that is longer than that, and spares the matchers a match at every place of the run.
void mask_ambiguous_runs(Alphabet alphabet, std::size_t most_covered, Buffer<Code>& codes) {
    std::vector<std::uint64_t> plane(codes.size() / letters_per_word + 1);
    fill_plane(alphabet, ~ambiguous_codes(alphabet), codes, plane.data());
    Code const nothing = alphabet == Alphabet::dna ? Dna::nothing : Protein::nothing;
    auto const next_place = [&](std::size_t from, bool is_ambiguous) {
        for (; from < codes.size(); from += letters_per_word - from % letters_per_word) {
            std::uint64_t const word = plane[from / letters_per_word];
            if (std::uint64_t const bits = (is_ambiguous ? word : ~word) >> (from % letters_per_word);
                bits != 0)
                return std::min(from + static_cast<std::size_t>(std::countr_zero(bits)), codes.size());
        }
        return codes.size();
    };
    for (Range run; run.end < codes.size();) {
        run.begin = next_place(run.end, true);
        run.end = next_place(run.begin, false);
        if (Range const inside{run.begin + most_covered, saturating_sub(run.end, most_covered)};
            !inside.empty())
            std::fill_n(&codes[inside.begin], inside.size(), nothing);
    }
}

HitRules::HitRules(Batch const& batch, Options const& options, Alphabet alphabet)
    : batch_{batch},
      options_{options},
      alphabet_{alphabet},
      checks_letters_{options.max_ambiguous ||
                      (options.skip_masked &&
                       (options.edits.value_or(options.mismatches) != 0 || alphabet == Alphabet::text))} {}

bool HitRules::allows_letters(Range span) const {
    std::string_view const letters = view(batch_.letters).substr(span.begin, span.size());
    if (options_.skip_masked && std::any_of(letters.begin(), letters.end(), is_lower))
        return false;
    return !options_.max_ambiguous || std::count_if(letters.begin(), letters.end(), [&](char letter) {
                                          return is_ambiguous(alphabet_, letter);
                                      }) <= *options_.max_ambiguous;
}

std::optional<Range> TextRules::record_from(std::size_t position) const {
    Batch const& batch = rules_.batch();
    std::size_t const index = piece_at(batch, letters_.begin + position * codon_width_);
    if (index == batch.pieces.size())
        return std::nullopt;
    Piece const& piece = batch.pieces[index];
    Range const letters = Range{piece.begin - piece.lead, piece.end}.within(letters_);
    return Range{(letters.begin - letters_.begin + codon_width_ - 1) / codon_width_,
                 (letters.end - letters_.begin) / codon_width_};
}

bool TextRules::allows(Range span) const {
    return (!anchors_ || letters_.begin + span.end * codon_width_ >= anchors_->least_end) &&
           may_allow_from(span);
}

bool TextRules::may_allow_from(Range head) const {
    Range const letters{letters_.begin + head.begin * codon_width_, letters_.begin + head.end * codon_width_};
    if (anchors_ && letters.begin >= anchors_->start_limit)
        return false;
    return rules_.allows(rules_.batch().pieces[piece_at(rules_.batch(), letters.end)], letters);
}

class MatcherScanner final : public Scanner {
public:
    MatcherScanner(Query const& query, Reach reach, SearchedStarts searched, PlanSource plans)
        : query_{query},
          options_{query.options()},
          plans_{std::move(plans)},
          reach_{reach},
          searched_{std::move(searched)},
          codon_width_{query.translation().codon_width},
          genetic_code_{query.translation().code},
          segments_{reach.before + reach.after} {}

    Findings scan(Batch const& batch, HitHandler const& handler) override {
        if (batch.sample_size == 0)
            return {};
        alphabet_ = query_.alphabet_of(batch);
        invalid_letters_ = {};
        SearchPlan const& plan = plans_(alphabet_);
        HitRules const rules{batch, options_, alphabet_};
        HitQueue hits{options_.merge_strands};
        Range const all{0, start_limit(batch.pieces.back())};
        // The sites of a product, and what is trimmed, may lie outside the region.
        std::size_t const margin = searched_.includes_overlap || options_.trim ? reach_.after : 0;
        for (Range const starts :
             searched_.regions ? starts_in_regions(batch, *searched_.regions, margin) : std::vector{all})
            segments_.run(
                starts.within(all),
                [&](std::size_t begin, std::size_t end) {
                    search_segment(rules, plan, {begin, end});
                },
                [&](std::size_t /*begin*/, std::span<Match const> matches) {
                    Piece const* const last = keep_hits(rules, matches, hits, handler);
                    if (stops_at_first_hit_ && last != nullptr)
                        skip_rest_of_piece(batch, *last);
                });
        hits.flush(handler);
        return {invalid_letters_};
    }

    void stop_at_first_hit() override { stops_at_first_hit_ = true; }

private:
    /// The letters that a matcher searches, and the starts whose matches are kept, as places in the batch.
    struct View {
        Range letters;
        Range starts;
        std::optional<TextRules::Anchors> anchors;
    };

    [[nodiscard]] std::size_t start_limit(Piece const& piece) const {
        return searched_.includes_overlap && !piece.ends_record ? piece.end : piece.own_end;
    }

    void search_segment(HitRules const& rules, SearchPlan const& plan, Range starts) {
        Batch const& batch = rules.batch();
        segment_ = Range{saturating_sub(starts.begin, reach_.before), starts.end + reach_.after}.within(
            {0, batch.letters.size()});
        encode_segment(view(batch.letters).substr(segment_.begin, segment_.size()), plan);
        for (Pass const& pass : plan.passes) {
            if (!pass.is_at_start && !pass.is_at_end) {
                search_frames(rules, pass, {segment_, starts});
                continue;
            }
            for (std::size_t index = piece_at(batch, starts.begin);
                 index < batch.pieces.size() && batch.pieces[index].begin < starts.end; ++index)
                search_at_anchors(rules, pass, batch.pieces[index], starts);
        }
    }

    void encode_segment(std::string_view letters, SearchPlan const& plan) {
        if (alphabet_ == Alphabet::text) {
            segment_codes_ = as_codes(letters);
            return;
        }
        invalid_letters_ |= encode(alphabet_, letters, codes_);
        if (options_.skip_masked)
            mask_lower_case(alphabet_, letters, codes_);
        if (options_.max_ambiguous && *options_.max_ambiguous < plan.shortest_hit * codon_width_)
            mask_ambiguous_runs(alphabet_, *options_.max_ambiguous, codes_);
        segment_codes_ = codes_;
    }

    /// Searches only the end of the record at which the pass's patterns are anchored. Each of the three
    /// frames of a translation has its own first and last codon.
    void search_at_anchors(HitRules const& rules, Pass const& pass, Piece const& piece, Range starts) {
        if ((pass.is_at_start && piece.offset >= codon_width_) || (pass.is_at_end && !piece.ends_record))
            return;
        TextRules::Anchors anchors{piece.end, 0};
        starts = starts.within({piece.begin, start_limit(piece)});
        if (pass.is_at_start) {
            anchors.start_limit = piece.begin + codon_width_ - piece.offset;
            starts.end = std::min(starts.end, anchors.start_limit);
        }
        if (pass.is_at_end) {
            bool const has_stop = has_closing_stop(rules.batch().own_letters(piece), alphabet_);
            anchors.least_end = saturating_sub(piece.own_end, has_stop ? 1 : codon_width_ - 1);
            starts.begin = std::max(starts.begin, saturating_sub(piece.own_end, reach_.after));
        }
        // An anchored pattern does not wrap round a circle.
        Range const record{piece.begin - std::min<std::uint64_t>(piece.lead, piece.offset),
                           piece.ends_record ? piece.own_end : piece.end};
        if (!starts.empty())
            search_frames(
                rules, pass,
                {record.within({saturating_sub(starts.begin, reach_.before), starts.end + reach_.after}),
                 starts, anchors});
    }

    void search_frames(HitRules const& rules, Pass const& pass, View view) {
        for (std::size_t const end = std::min(view.letters.begin + codon_width_, view.letters.end);
             view.letters.begin < end; ++view.letters.begin) {
            Codes codes = segment_codes_.subspan(view.letters.begin - segment_.begin, view.letters.size());
            if (genetic_code_) {
                genetic_code_->translate(codes, pass.translated_strand, residues_);
                codes = residues_;
            }
            TextRules const text_rules{rules, view.letters, codon_width_, view.anchors};
            segments_.collect(
                *pass.matcher, codes,
                {.origin = view.letters.begin - segment_.begin,
                 .codon_width = codon_width_,
                 .start_limit = view.starts.end - segment_.begin,
                 .least_end = saturating_sub(view.anchors ? view.anchors->least_end : 0, segment_.begin),
                 .first_start = view.starts.begin - segment_.begin},
                &text_rules);
        }
    }

    /// Queues the matches that are hits. Returns the piece of the last one, or null if there was none.
    Piece const* keep_hits(HitRules const& rules, std::span<Match const> matches, HitQueue& hits,
                           HitHandler const& handler) const {
        Batch const& batch = rules.batch();
        std::size_t index = piece_at(batch, segment_.begin);
        Piece const* last = nullptr;
        for (Match const& match : matches) {
            Range const span{segment_.begin + match.start, segment_.begin + match.end};
            while (batch.pieces[index].end < span.begin)
                ++index;
            Piece const& piece = batch.pieces[index];
            if (span.begin < piece.begin || span.begin >= start_limit(piece) || span.end > piece.end ||
                !rules.allows(piece, span))
                continue;
            hits.add(
                {index, span.begin, span.end, pattern_of(match.id), match.mismatches, strand_of(match.id)},
                handler);
            last = &piece;
        }
        return last;
    }

    /// Skips the rest of a piece that has had its hit. The letters are still checked, so that the warnings do
    /// not depend on the hits.
    void skip_rest_of_piece(Batch const& batch, Piece const& piece) {
        constexpr std::size_t worthwhile = 256;
        if (piece.own_end < segment_.end + worthwhile)
            return;
        if (alphabet_ != Alphabet::text && !invalid_letters_.has_foreign)
            invalid_letters_ |= find_invalid_letters(
                alphabet_, view(batch.letters).substr(segment_.end, piece.own_end - segment_.end), codes_);
        segments_.skip_to(piece.own_end);
    }

    Query const& query_;
    Options const& options_;
    PlanSource plans_;
    Reach reach_;
    SearchedStarts searched_;
    std::size_t codon_width_;
    std::optional<GeneticCode> const& genetic_code_;
    SegmentedSearch segments_;
    Range segment_; ///< The letters that `segment_codes_` are of.
    Codes segment_codes_;
    Buffer<Code> codes_;
    Buffer<Code> residues_;
    Alphabet alphabet_ = Alphabet::dna;
    InvalidLetters invalid_letters_;
    bool stops_at_first_hit_ = false;
};

} // namespace

std::unique_ptr<Scanner> make_matcher_scanner(Query const& query, Reach reach, SearchedStarts searched,
                                              PlanSource plans) {
    return std::make_unique<MatcherScanner>(query, reach, std::move(searched), std::move(plans));
}

} // namespace motifgrep
