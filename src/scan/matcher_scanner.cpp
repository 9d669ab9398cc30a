#include "scan/matcher_scanner.hpp"

#include "alphabet/encode.hpp"
#include "alphabet/genetic_code.hpp"
#include "scan/hit_queue.hpp"
#include "scan/hit_rules.hpp"
#include "scan/region_scanner.hpp"
#include "scan/segmented_search.hpp"

namespace motifgrep {
namespace {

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
    /// What a matcher is shown, and which of its matches count. All are places in the batch.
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

    /// Shows the matcher only the end of the record that its patterns are tied to. Each of the three frames
    /// of a translation has its own first and last codon.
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
        // What is tied to an end does not go round a circle.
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

    /// Returns the piece of the last hit, or null.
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

    /// The letters are still checked, so that the warnings do not depend on the hits.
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
