#pragma once

#include "pipeline/record_collector.hpp"
#include "pipeline/tie_rule.hpp"

namespace motifgrep {

/// A hit that may be the best of its record, or of its pattern there: the first of those with the highest
/// score.
struct Candidate {
    /// What the candidates of one piece need to outlive their batch.
    struct Context {
        Batch batch; ///< With no letters.
        std::vector<Interval> intervals;
    };

    BatchHit hit;
    double score = 0;        ///< A matrix's, or else the errors taken from 0.
    std::uint64_t order = 0; ///< It rises with the rows.
    bool is_tied = false;    ///< With a different pattern.

    // Only if it has left its batch.
    std::shared_ptr<Context const> context;
    std::string letters;     ///< With those that its flanks need.
    std::uint64_t start = 0; ///< In its record.
};

/// The best candidates so far: one, or under `--best-site` one for each pattern.
class BestCandidates {
public:
    explicit BestCandidates(Query const& query) : query_{query} {}

    /// Takes them in the order of the rows.
    void offer(Candidate const& next, Alphabet alphabet);

    /// In the order of the rows. Nothing may be offered until `clear`.
    std::vector<Candidate>& sorted();
    void clear();

private:
    Query const& query_;
    TieRule tie_rule_{query_};
    std::vector<Candidate> all_;
    std::vector<std::uint32_t> places_; ///< By pattern: one more than its place among `all_`, or 0.
    std::uint64_t offers_ = 0;
};

/// `--best` and `--best-site`. It stands between the scanners and the collectors, which need not know of it.
/// A record in one piece is settled on its thread. Of a longer one each piece posts its best hits, and when
/// the record ends the winners go through sinks of their own, ahead of all else that the last batch posts.
class BestHits final : public RecordCollector<Candidate> {
public:
    struct Reducer : BasicReducer {
        explicit Reducer(Query const& searched) : query{searched}, best_so_far{searched} {}

        void begin_batch(Batch const& batch, Intervals intervals);
        void add(Batch const& batch, BatchHit const& hit, ItemBuffer& buffer, Outbox& outbox);
        void end_piece(Batch const& batch, CurrentPiece const& current, ItemBuffer& buffer);

        Query const& query;
        bool has_scores = query.kind() == HitKind::matrix;
        Alphabet alphabet = Alphabet::dna;
        BestCandidates best_so_far;
        std::vector<BatchHit> winners; ///< Of whole records, until they are taken.
        std::uint64_t ties = 0;        ///< Of the whole records in the last batch.
    };

    using Chooser = Sink<Reducer>;

    /// `on_winner` is told of each winner in a long record, and whether it tied.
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
