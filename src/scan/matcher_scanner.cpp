#include "scan/matcher_scanner.hpp"

#include "alphabet/encode.hpp"
#include "alphabet/genetic_code.hpp"
#include "scan/hit_queue.hpp"
#include "scan/hit_rules.hpp"
#include "scan/match_windows.hpp"
#include "scan/region_scanner.hpp"

namespace motifgrep {
namespace {

class MatcherScanner final : public Scanner {
public:
    MatcherScanner(Query const& query, Reach reach, Coverage coverage, PlanSource plans)
        : query_{query},
          options_{query.options()},
          plans_{std::move(plans)},
          reach_{reach},
          coverage_{std::move(coverage)},
          codon_width_{query.translation().codon_width},
          genetic_code_{query.translation().code},
          windows_{reach.before + reach.after} {}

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
        std::size_t const margin = coverage_.includes_overlap || options_.trim ? reach_.after : 0;
        for (Range const starts :
             coverage_.regions ? starts_in_regions(batch, *coverage_.regions, margin) : std::vector{all})
            windows_.run(
                starts.within(all),
                [&](std::size_t begin, std::size_t end) {
                    search_window(rules, plan, {begin, end});
                },
                [&](std::size_t /*begin*/, std::span<Match const> matches) {
                    Piece const* const last = keep_hits(rules, matches, hits, handler);
                    if (settles_for_one_hit_ && last != nullptr)
                        pass_over_rest(batch, *last);
                });
        hits.flush(handler);
        return {invalid_letters_};
    }

    void stop_at_first_hit() override { settles_for_one_hit_ = true; }

private:
    /// What a matcher is shown, and which of its matches count. All are places in the batch.
    struct View {
        Range letters;
        Range starts;
        std::optional<TextRules::Anchors> anchors;
    };

    [[nodiscard]] std::size_t start_limit(Piece const& piece) const {
        return coverage_.includes_overlap && !piece.ends_record ? piece.end : piece.own_end;
    }

    void search_window(HitRules const& rules, SearchPlan const& plan, Range starts) {
        Batch const& batch = rules.batch();
        window_ = Range{saturating_sub(starts.begin, reach_.before), starts.end + reach_.after}.within(
            {0, batch.letters.size()});
        encode_window(view(batch.letters).substr(window_.begin, window_.size()), plan);
        for (Pass const& pass : plan.passes) {
            if (!pass.is_at_start && !pass.is_at_end) {
                search_frames(rules, pass, {window_, starts});
                continue;
            }
            for (std::size_t index = piece_at(batch, starts.begin);
                 index < batch.pieces.size() && batch.pieces[index].begin < starts.end; ++index)
                search_at_anchors(rules, pass, batch.pieces[index], starts);
        }
    }

    void encode_window(std::string_view letters, SearchPlan const& plan) {
        if (alphabet_ == Alphabet::text) {
            window_codes_ = as_codes(letters);
            return;
        }
        invalid_letters_ |= encode(alphabet_, letters, codes_);
        if (options_.skip_masked)
            mask_lower_case(alphabet_, letters, codes_);
        if (options_.max_ambiguous && *options_.max_ambiguous < plan.shortest_hit * codon_width_)
            mask_ambiguous_runs(alphabet_, *options_.max_ambiguous, codes_);
        window_codes_ = codes_;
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
            Codes codes = window_codes_.subspan(view.letters.begin - window_.begin, view.letters.size());
            if (genetic_code_) {
                genetic_code_->translate(codes, pass.reading, residues_);
                codes = residues_;
            }
            TextRules const text_rules{rules, view.letters, codon_width_, view.anchors};
            windows_.collect(
                *pass.matcher, codes,
                {.origin = view.letters.begin - window_.begin,
                 .codon_width = codon_width_,
                 .start_limit = view.starts.end - window_.begin,
                 .least_end = saturating_sub(view.anchors ? view.anchors->least_end : 0, window_.begin),
                 .first_start = view.starts.begin - window_.begin},
                &text_rules);
        }
    }

    /// Returns the piece of the last hit, or null.
    Piece const* keep_hits(HitRules const& rules, std::span<Match const> matches, HitQueue& hits,
                           HitHandler const& handler) const {
        Batch const& batch = rules.batch();
        std::size_t index = piece_at(batch, window_.begin);
        Piece const* last = nullptr;
        for (Match const& match : matches) {
            Range const span{window_.begin + match.start, window_.begin + match.end};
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
    void pass_over_rest(Batch const& batch, Piece const& piece) {
        constexpr std::size_t worthwhile = 256;
        if (piece.own_end < window_.end + worthwhile)
            return;
        if (alphabet_ != Alphabet::text && !invalid_letters_.has_foreign)
            invalid_letters_ |= find_invalid_letters(
                alphabet_, view(batch.letters).substr(window_.end, piece.own_end - window_.end), codes_);
        windows_.leap_to(piece.own_end);
    }

    Query const& query_;
    Options const& options_;
    PlanSource plans_;
    Reach reach_;
    Coverage coverage_;
    std::size_t codon_width_;
    std::optional<GeneticCode> const& genetic_code_;
    MatchWindows windows_;
    Range window_; ///< The letters that `window_codes_` are of.
    Codes window_codes_;
    Buffer<Code> codes_;
    Buffer<Code> residues_;
    Alphabet alphabet_ = Alphabet::dna;
    InvalidLetters invalid_letters_;
    bool settles_for_one_hit_ = false;
};

} // namespace

std::unique_ptr<Scanner> make_matcher_scanner(Query const& query, Reach reach, Coverage coverage,
                                              PlanSource plans) {
    return std::make_unique<MatcherScanner>(query, reach, std::move(coverage), std::move(plans));
}

} // namespace motifgrep
