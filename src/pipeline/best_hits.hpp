#pragma once

#include "pipeline/record_stage.hpp"

namespace motifgrep {

/// A hit that may be the best of its record: the first of those with the fewest errors.
struct Candidate {
    struct Setting {
        Batch batch; ///< A small one of its own.
        std::vector<Stretch> stretches;
    };

    BatchHit hit;
    bool is_tied = false;                   ///< With a different pattern.
    std::shared_ptr<Setting const> setting; ///< If it must outlive its batch.
};

/// `--best`. It stands between the scanners and the collectors, which need not know of it. A record in one
/// piece is settled on its thread. Of a longer one each piece posts its best hit, and when the record ends
/// the winner goes through sinks of its own, ahead of all else that the last batch posts.
class BestHits final : public RecordStage<Candidate> {
public:
    struct Fold : PlainFold {
        explicit Fold(Query const& searched) : query{searched} {}

        void begin_batch(Batch const& batch, Stretches stretches);
        void add(Batch const& batch, BatchHit const& hit, Lot& lot, Outbox& outbox);
        void end_portion(Batch const& batch, Portion const& portion, Lot& lot);

        Query const& query;
        Alphabet alphabet = Alphabet::dna;
        std::optional<Candidate> best;
        std::vector<BatchHit> winners; ///< Of the whole records in the last batch.
        std::uint64_t ties = 0;        ///< Likewise.
    };

    using Chooser = Sink<Fold>;

    /// `on_winner` is told of each long record that had hits, and whether they tied.
    BestHits(Query const& query, std::span<Collector* const> collectors,
             std::function<void(std::size_t file, bool is_tied)> on_winner);

    std::unique_ptr<HitSink> make_sink() override { return make_chooser(); }
    std::unique_ptr<Chooser> make_chooser() { return std::make_unique<Chooser>(*this, query_); }

private:
    void on_part(Part const& part) override;

    Query const& query_;
    std::function<void(std::size_t file, bool is_tied)> on_winner_;
    std::vector<std::unique_ptr<HitSink>> sinks_;
    std::optional<Candidate> best_;
};

} // namespace motifgrep
