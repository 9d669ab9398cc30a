#include "pipeline/best_hits.hpp"

namespace motifgrep {
namespace {

/// Takes the candidates in the order of the rows. Equal patterns do not tie.
void keep_better(std::optional<Candidate>& best, Candidate const& next, Query const& query,
                 Alphabet alphabet) {
    if (!best || next.hit.mismatches < best->hit.mismatches)
        best = next;
    else if (next.hit.mismatches == best->hit.mismatches && !best->is_tied)
        best->is_tied = next.is_tied || (next.hit.pattern != best->hit.pattern &&
                                         !query.are_equal(next.hit.pattern, best->hit.pattern, alphabet));
}

/// Copies the hit into a batch of its own, with the letters that its flanks need.
void detach(Candidate& candidate, Batch const& batch, Stretch const* stretch, BatchShape const& shape) {
    BatchHit& hit = candidate.hit;
    Piece const& piece = batch.pieces[hit.piece];
    Range const letters = Range{back_from(hit.begin, shape.lead), hit.end + shape.lead}.within(
        {piece.begin - piece.lead, piece.end});
    Batch copy = batch.record_alone(std::exchange(hit.piece, 0));
    append(copy.letters, view(batch.letters).substr(letters.begin, letters.size()));
    std::size_t const lead = hit.begin - letters.begin;
    copy.pieces.front() = {.begin = lead,
                           .own_end = lead + 1,
                           .end = letters.size(),
                           .offset = piece.in_record(hit.begin),
                           .header_end = copy.headers.size(),
                           .lead = lead};
    hit.end -= letters.begin;
    hit.begin = lead;
    hit.stretch = 0;
    std::vector<Stretch> stretches;
    if (stretch != nullptr)
        stretches.push_back(
            {stretch->span, stretch->label, 0, stretch->number, stretch->strand, false, false});
    candidate.setting =
        std::make_shared<Candidate::Setting const>(Candidate::Setting{std::move(copy), std::move(stretches)});
}

} // namespace

void BestHits::Fold::begin_batch(Batch const& batch, Stretches /*stretches*/) {
    alphabet = query.alphabet_of(batch);
    best.reset();
    winners.clear();
    ties = 0;
}

void BestHits::Fold::add(Batch const& /*batch*/, BatchHit const& hit, Lot& /*lot*/, Outbox& /*outbox*/) {
    keep_better(best, {hit}, query, alphabet);
}

void BestHits::Fold::end_portion(Batch const& batch, Portion const& portion, Lot& lot) {
    if (!best)
        return;
    if (!portion.begins || !portion.ends) {
        detach(lot.items.emplace_back(*best), batch, portion.stretch, query.shape());
        lot.other_bytes += sizeof(Batch) + lot.items.back().setting->batch.letters.size();
    } else if (best->is_tied) {
        ++ties;
    } else {
        winners.push_back(best->hit);
    }
    best.reset();
}

BestHits::BestHits(Query const& query, std::span<Collector* const> collectors,
                   std::function<void(std::size_t file, bool is_tied)> on_winner)
    : query_{query}, on_winner_{std::move(on_winner)} {
    for (Collector* const collector : collectors)
        sinks_.push_back(collector->make_sink());
}

void BestHits::on_part(Part const& part) {
    if (part.begins)
        best_.reset();
    for (Candidate const& candidate : part.items)
        keep_better(best_, candidate, query_, query_.alphabet_of(candidate.setting->batch));
    if (!part.ends || !best_)
        return;
    on_winner_(part.file, best_->is_tied);
    Outbox at_once;
    auto const& [batch, stretches] = *best_->setting;
    for (std::size_t index = 0; index < sinks_.size() && !best_->is_tied; ++index) {
        sinks_[index]->begin_batch(batch, stretches);
        sinks_[index]->take(batch, {&best_->hit, 1}, at_once);
        sinks_[index]->end_batch(batch, at_once);
    }
}

} // namespace motifgrep
