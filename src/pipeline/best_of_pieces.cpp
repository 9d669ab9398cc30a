#include "pipeline/best_of_pieces.hpp"

#include "support/range.hpp"

namespace motifgrep {

BestOfPieces::BestOfPieces(Query const& query, std::vector<Collector*> const& collectors,
                           std::function<void(std::uint64_t hits, std::uint64_t ties)> on_count)
    : query_{query}, on_count_{std::move(on_count)}, best_{query} {
    for (Collector* const collector : collectors)
        sinks_.push_back(collector->make_sink());
}

BatchHits BestOfPieces::divert(Batch const& batch, BatchHits hits, Outbox& outbox) {
    // Only the first and the last piece of a batch can be part of a record.
    if (Piece const& first = batch.pieces.front(); first.offset != 0 && first.ends_record) {
        if (!hits.empty() && hits.front().piece == 0) {
            post(batch, hits.front(), outbox);
            hits = hits.subspan(1);
        }
        outbox.post(0, [this] { end_record(); });
    }
    if (!hits.empty() && !batch.pieces[hits.back().piece].ends_record) {
        post(batch, hits.back(), outbox);
        hits = hits.first(hits.size() - 1);
    }
    return hits;
}

void BestOfPieces::post(Batch const& batch, BatchHit hit, Outbox& outbox) {
    Piece const& piece = batch.pieces[hit.piece];
    BatchShape const shape = query_.shape();
    Range const letters = Range{back_from(hit.begin, shape.lead), hit.begin + shape.overlap}.within(
        {piece.begin - piece.lead, piece.end});
    auto const copy = std::make_shared<Batch>(batch.record_alone(hit.piece));
    append(copy->letters, view(batch.letters).substr(letters.begin, letters.size()));
    std::size_t const lead = hit.begin - letters.begin;
    copy->pieces.front() = {.begin = lead,
                            .own_end = lead + 1,
                            .end = letters.size(),
                            .offset = piece.in_record(hit.begin),
                            .header_end = copy->headers.size(),
                            .lead = lead};
    hit.piece = 0;
    hit.end -= letters.begin;
    hit.begin = lead;
    outbox.post(letters.size() + copy->headers.size(), [this, copy, hit] {
        if (best_.add(hit, query_.alphabet_of(*copy)))
            best_batch_ = copy;
    });
}

void BestOfPieces::end_record() {
    std::optional<BatchHit> const hit = best_.take();
    if (!hit)
        return;
    on_count_(hit->is_tied ? 0 : 1, hit->is_tied ? 1 : 0);
    if (hit->is_tied)
        return;
    Outbox at_once;
    for (auto const& sink : sinks_) {
        sink->begin_batch(*best_batch_);
        sink->take(*best_batch_, {&*hit, 1}, at_once);
        sink->end_batch(*best_batch_, at_once);
    }
}

} // namespace motifgrep
