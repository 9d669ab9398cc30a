#pragma once

#include "pipeline/record_collector.hpp"
#include "pipeline/tie_rule.hpp"

namespace motifgrep {

/// A hit that is the best so far of its record, or under `--best-site` of its pattern in that record. Of hits
/// with equal scores, the first is the candidate. If one of the others is of a different pattern, the
/// candidate is tied, and unless a better hit follows, the record keeps no hit at all: see `TieRule`.
struct Candidate {
    /// A copy of what rows need to know of the record, for candidates that outlive their batch.
    struct Context {
        Batch batch; ///< The record's header and metadata, without its letters.
        std::vector<Interval> intervals;
    };

    BatchHit hit;
    double score = 0;        ///< Higher is better: a matrix's score, or minus the number of errors.
    std::uint64_t order = 0; ///< A sequence number, to restore the order of the rows.
    bool is_tied = false;    ///< Whether a hit of a different pattern is as good.

    // The rest is set only for a hit in a long record, which must wait for that record's other pieces.
    std::shared_ptr<Context const> context;
    std::string letters;     ///< The match and its flanks.
    std::uint64_t start = 0; ///< The hit's position in its record, from 0.
};

/// The best candidates so far: one, or under `--best-site` one for each pattern.
class BestCandidates {
public:
    explicit BestCandidates(Query const& query) : query_{query} {}

    /// Hits must be offered in the order of the rows. The alphabet tells whether two patterns mean the same.
    void offer(Candidate const& next, Alphabet alphabet);

    /// The candidates, in the order of the rows. After this, nothing may be offered until `clear`.
    std::vector<Candidate>& sorted();
    void clear();

private:
    Query const& query_;
    TieRule tie_rule_{query_};
    std::vector<Candidate> all_;
    /// For each pattern: its index in `all_` plus one, or 0 if it has no candidate.
    std::vector<std::uint32_t> places_;
    std::uint64_t offers_ = 0;
};

/// The stage for `--best` and `--best-site`. It stands between the scanners and the collectors, which need
/// not know of it. In a search by interval, it picks the best of each interval. A record that is in one piece
/// is decided on the thread that searched it. A longer one is decided in `add_items`, from the candidates
/// that each piece has posted, and its best hits go to the collectors at once, through sinks that this class
/// owns. That happens before the rows of the next records in the same batch are written, because
/// `Search::feed` posts this stage's items first.
class BestHits final : public RecordCollector<Candidate> {
public:
    /// The part that runs on each searching thread.
    struct Reducer : BasicReducer {
        explicit Reducer(Query const& searched) : query{searched}, best_so_far{searched} {}

        void begin_batch(Batch const& batch, Intervals intervals);
        void add(Batch const& batch, BatchHit const& hit, ItemBuffer& buffer, Outbox& outbox);
        void end_piece(Batch const& batch, CurrentPiece const& current, ItemBuffer& buffer);

        Query const& query;
        bool is_matrix_query = query.kind() == HitKind::matrix;
        Alphabet alphabet = Alphabet::dna;
        BestCandidates best_so_far;
        /// The best hits of records in one piece. `Search::feed` passes them on, and clears this.
        std::vector<BatchHit> winners;
        std::uint64_t ties = 0; ///< How many such records of the batch ended in a tie.
    };

    /// This stage's sink, with its type kept, so that `Search::feed` can reach the winners.
    using Chooser = Sink<Reducer>;

    /// `on_winner` is called for the best hit of each long record. If that is tied, it is not passed on.
    BestHits(Query const& query, std::span<Collector* const> collectors,
             std::function<void(std::size_t file, bool is_tied)> on_winner);

    std::unique_ptr<HitSink> make_sink() override { return make_chooser(); }
    std::unique_ptr<Chooser> make_chooser() { return std::make_unique<Chooser>(*this, query_); }

private:
    void add_items(RecordItems const& record) override;
    void pass_on(Candidate const& winner);

    Query const& query_;
    std::function<void(std::size_t file, bool is_tied)> on_winner_;
    std::vector<std::unique_ptr<HitSink>> sinks_;
    BestCandidates best_so_far_;
};

} // namespace motifgrep
