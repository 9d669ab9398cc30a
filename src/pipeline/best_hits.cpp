#include "pipeline/best_hits.hpp"

#include "pattern/matrix/weight_matrix.hpp"

namespace motifgrep {
namespace {

std::shared_ptr<Candidate::Context const> context_of(Batch const& batch, std::size_t piece,
                                                     Interval const* interval) {
    std::vector<Interval> intervals;
    if (interval != nullptr)
        intervals.push_back(
            {interval->span, interval->label, 0, interval->number, interval->strand, false, false});
    return std::make_shared<Candidate::Context const>(
        Candidate::Context{batch.record_alone(piece), std::move(intervals)});
}

/// Copies a candidate's letters out of its batch, and makes its positions relative to that copy.
void detach(Candidate& candidate, Batch const& batch, std::size_t lead) {
    BatchHit& hit = candidate.hit;
    Piece const& piece = batch.pieces[std::exchange(hit.piece, 0)];
    Range const letters =
        Range{saturating_sub(hit.begin, lead), hit.end + lead}.within({piece.begin - piece.lead, piece.end});
    candidate.letters = view(batch.letters).substr(letters.begin, letters.size());
    candidate.start = piece.in_record(hit.begin);
    hit.begin -= letters.begin;
    hit.end -= letters.begin;
    hit.interval = 0;
}

} // namespace

void BestCandidates::offer(Candidate const& next, Alphabet alphabet) {
    std::size_t place = 0;
    if (query_.options().best_site) {
        places_.resize(query_.size());
        std::uint32_t& known = places_[next.hit.pattern];
        known = known == 0 ? static_cast<std::uint32_t>(all_.size() + 1) : known;
        place = known - 1;
    }
    if (place == all_.size())
        all_.emplace_back(next).order = offers_++;
    else if (Candidate& best = all_[place]; next.score > best.score + score_noise)
        (best = next).order = offers_++;
    else if (next.score == best.score && !best.is_tied)
        best.is_tied = next.is_tied || tie_rule_.are_tied(next.hit.pattern, best.hit.pattern, alphabet);
}

std::vector<Candidate>& BestCandidates::sorted() {
    auto const is_earlier = [](Candidate const& one, Candidate const& other) {
        return one.order < other.order;
    };
    if (!std::is_sorted(all_.begin(), all_.end(), is_earlier))
        std::sort(all_.begin(), all_.end(), is_earlier);
    return all_;
}

void BestCandidates::clear() {
    for (std::size_t place = 0; place < all_.size() && !places_.empty(); ++place)
        places_[all_[place].hit.pattern] = 0;
    all_.clear();
}

void BestHits::Reducer::begin_batch(Batch const& batch, Intervals /*intervals*/) {
    alphabet = query.alphabet_of(batch);
    best_so_far.clear();
    winners.clear();
    ties = 0;
}

void BestHits::Reducer::add(Batch const& batch, BatchHit const& hit, ItemBuffer& /*buffer*/,
                            Outbox& /*outbox*/) {
    best_so_far.offer(
        {hit, is_matrix_query
                  ? query.matrix(hit.pattern)->score_on(hit.strand, view(batch.letters).substr(hit.begin))
                  : -static_cast<double>(hit.mismatches)},
        alphabet);
}

void BestHits::Reducer::end_piece(Batch const& batch, CurrentPiece const& current, ItemBuffer& buffer) {
    std::vector<Candidate> const& all = best_so_far.sorted();
    if (current.begins && current.ends) {
        for (Candidate const& best : all) {
            ties += best.is_tied ? 1 : 0;
            if (!best.is_tied)
                winners.push_back(best.hit);
        }
    } else if (!all.empty()) {
        auto const context = context_of(batch, all.front().hit.piece, current.interval);
        std::size_t const lead = query.shape().lead;
        buffer.other_bytes += sizeof(Batch);
        for (Candidate const& best : all) {
            detach(buffer.items.emplace_back(best), batch, lead);
            buffer.items.back().context = context;
            buffer.other_bytes += buffer.items.back().letters.size();
        }
    }
    best_so_far.clear();
}

BestHits::BestHits(Query const& query, std::span<Collector* const> collectors,
                   std::function<void(std::size_t file, bool is_tied)> on_winner)
    : query_{query}, on_winner_{std::move(on_winner)}, best_so_far_{query} {
    for (Collector* const collector : collectors)
        sinks_.push_back(collector->make_sink());
}

void BestHits::add_items(RecordItems const& record) {
    if (record.begins)
        best_so_far_.clear();
    if (!record.items.empty()) {
        Alphabet const alphabet = query_.alphabet_of(record.items.front().context->batch);
        for (Candidate const& candidate : record.items)
            best_so_far_.offer(candidate, alphabet);
    }
    if (!record.ends)
        return;
    for (Candidate const& winner : best_so_far_.sorted()) {
        on_winner_(record.file, winner.is_tied);
        if (!winner.is_tied)
            pass_on(winner);
    }
}

/// Gives the best hit of a long record to the collectors, in a small batch of its own.
void BestHits::pass_on(Candidate const& winner) {
    Batch batch = winner.context->batch;
    append(batch.letters, winner.letters);
    batch.pieces.front() = {.begin = winner.hit.begin,
                            .own_end = winner.hit.begin + 1,
                            .end = winner.letters.size(),
                            .offset = winner.start,
                            .header_end = batch.headers.size(),
                            .lead = winner.hit.begin};
    Outbox at_once;
    for (auto const& sink : sinks_) {
        sink->begin_batch(batch, winner.context->intervals);
        sink->take(batch, {&winner.hit, 1}, at_once);
        sink->end_batch(batch, at_once);
    }
}

} // namespace motifgrep
