#include "scan/matcher_scanner.hpp"

#include "alphabet/encode.hpp"
#include "alphabet/genetic_code.hpp"
#include "scan/hit_queue.hpp"
#include "scan/match_windows.hpp"

namespace motifgrep {
namespace {

class MatcherScanner final : public Scanner {
public:
    MatcherScanner(Query const& query, PlanSource plans)
        : query_{query},
          options_{query.options()},
          plans_{std::move(plans)},
          span_{query.layout().overlap},
          step_{options_.translate ? 3U : 1U},
          windows_{span_} {
        if (options_.translate)
            genetic_code_.emplace(options_.genetic_code);
    }

    bool scan(Batch const& batch, HitHandler const& handler) override {
        if (batch.sample_size == 0)
            return false;
        alphabet_ = query_.alphabet_of(batch);
        has_foreign_ = false;
        Plan const& plan = plans_(alphabet_);
        HitQueue hits{options_.merge_strands};
        windows_.run(
            batch.pieces.back().own_end,
            [&](std::size_t begin, std::size_t end) {
                search_window(batch, plan, {begin, end});
            },
            [&](std::size_t begin, std::span<Match const> matches) {
                keep_hits(batch, begin, matches, hits, handler);
            });
        hits.flush(handler);
        return has_foreign_;
    }

private:
    struct Range {
        std::size_t begin;
        std::size_t end;
    };

    /// The first piece that does not end before `position`.
    static std::size_t piece_at(Batch const& batch, std::size_t position) {
        auto const is_before = [&](Piece const& piece) { return piece.end < position; };
        return static_cast<std::size_t>(
            std::partition_point(batch.pieces.begin(), batch.pieces.end(), is_before) - batch.pieces.begin());
    }

    void search_window(Batch const& batch, Plan const& plan, Range starts) {
        std::string_view const letters =
            view(batch.letters).substr(starts.begin, starts.end - starts.begin + span_);
        Codes codes = as_codes(letters);
        if (alphabet_ != Alphabet::text) {
            has_foreign_ = encode(alphabet_, letters, codes_) || has_foreign_;
            if (options_.skip_masked)
                mask_lower_case(alphabet_, letters, codes_);
            codes = codes_;
        }
        for (Pass const& pass : plan.passes) {
            if (!pass.is_at_start && !pass.is_at_end) {
                search_frames(pass, codes, {0, step_, starts.end - starts.begin});
                continue;
            }
            for (std::size_t index = piece_at(batch, starts.begin);
                 index < batch.pieces.size() && batch.pieces[index].begin < starts.end; ++index)
                search_at_anchors(pass, batch, batch.pieces[index], starts, codes);
        }
    }

    /// Shows the matcher only the end of the record that its patterns are tied to. Each of the three frames
    /// of a translation has its own first and last codon.
    void search_at_anchors(Pass const& pass, Batch const& batch, Piece const& piece, Range window,
                           Codes codes) {
        if ((pass.is_at_start && piece.offset >= step_) || (pass.is_at_end && !piece.ends_record))
            return;
        Range starts{std::max(piece.begin, window.begin), std::min(piece.own_end, window.end)};
        if (pass.is_at_start)
            starts.end = std::min(starts.end, piece.begin + step_ - piece.offset);
        if (pass.is_at_end)
            starts.begin = std::max(starts.begin, piece.own_end - std::min(piece.own_end, span_));
        if (starts.begin >= starts.end)
            return;
        std::size_t const end =
            std::min(starts.end + span_, piece.ends_record ? piece.own_end : piece.end) - window.begin;
        std::size_t const record_end = piece.own_end - window.begin;
        std::size_t const may_follow = has_closing_stop(batch.own_letters(piece), alphabet_) ? 1 : step_ - 1;
        search_frames(pass, codes.first(end),
                      {starts.begin - window.begin, step_, starts.end - window.begin,
                       pass.is_at_end ? record_end - std::min(record_end, may_follow) : 0});
    }

    void search_frames(Pass const& pass, Codes codes, Placement place) {
        if (!genetic_code_) {
            windows_.collect(*pass.matcher, codes.subspan(place.origin), place);
            return;
        }
        for (std::size_t const end = std::min(place.origin + 3, codes.size()); place.origin < end;
             ++place.origin) {
            genetic_code_->translate(codes.subspan(place.origin), pass.reading, residues_);
            windows_.collect(*pass.matcher, residues_, place);
        }
    }

    /// What matches nothing can still lie in a match, as a mismatch; so bounds and masks are checked here.
    void keep_hits(Batch const& batch, std::size_t origin, std::span<Match const> matches, HitQueue& hits,
                   HitHandler const& handler) const {
        bool const checks_masks =
            options_.skip_masked && (options_.mismatches != 0 || alphabet_ == Alphabet::text);
        std::size_t index = piece_at(batch, origin);
        for (Match const& match : matches) {
            std::size_t const begin = origin + match.start;
            std::size_t const end = origin + match.end;
            while (batch.pieces[index].end < begin)
                ++index;
            Piece const& piece = batch.pieces[index];
            if (begin >= piece.own_end || end > piece.end ||
                (piece.ends_record && end - begin > piece.length_so_far()))
                continue;
            if (checks_masks &&
                std::any_of(batch.letters.data() + begin, batch.letters.data() + end, is_lower))
                continue;
            hits.add({index, begin, end, pattern_of(match.id), match.mismatches, strand_of(match.id)},
                     handler);
        }
    }

    Query const& query_;
    Options const& options_;
    PlanSource plans_;
    std::size_t span_;
    std::size_t step_;
    std::optional<GeneticCode> genetic_code_;
    MatchWindows windows_;
    Buffer<Code> codes_;
    Buffer<Code> residues_;
    Alphabet alphabet_ = Alphabet::dna;
    bool has_foreign_ = false;
};

} // namespace

std::unique_ptr<Scanner> make_matcher_scanner(Query const& query, PlanSource plans) {
    return std::make_unique<MatcherScanner>(query, std::move(plans));
}

} // namespace motifgrep
