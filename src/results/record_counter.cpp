#include "results/record_counter.hpp"

#include <utility>

namespace motifgrep {
namespace {

void move_hits(PatternCounts& counts, std::vector<PatternHits>& list) {
    for (std::uint32_t const pattern : counts.found())
        list.push_back({pattern, counts[pattern].hits});
    counts.clear();
}

} // namespace

struct RecordCounter::Fold : PlainFold {
    Fold(std::size_t patterns, Wants wanted) : counts{patterns}, wants{wanted} {}

    void look_ahead(BatchHits hits) const {
        for (BatchHit const& hit : hits)
            counts.prefetch(hit.pattern);
    }

    void add(Batch const& /*batch*/, BatchHit const& hit, Lot& /*lot*/, Outbox& /*outbox*/) {
        counts.add(hit.pattern, {1, 0});
    }

    void end_piece(Batch const& /*batch*/, Piece const& /*piece*/, Lot& lot) {
        if (!counts.empty())
            move_hits(counts, lot.items);
    }

    [[nodiscard]] bool is_wanted(Batch const& /*batch*/, Piece const& /*piece*/) const {
        return wants.records_without_hits;
    }
    [[nodiscard]] bool has_header(Batch const& /*batch*/) const { return wants.headers; }

    PatternCounts counts;
    Wants wants;
};

std::unique_ptr<HitSink> RecordCounter::make_sink() {
    return std::make_unique<Sink<Fold>>(*this, totals_.size(), wants_);
}

void RecordCounter::look_ahead(std::span<PatternHits const> items) {
    for (PatternHits const& each : items)
        file_.prefetch(each.pattern);
}

void RecordCounter::on_part(Part const& part) {
    std::span<PatternHits const> found = part.items;
    if (!part.begins || !part.ends) {
        for (auto const [pattern, hits] : found)
            open_record_.add(pattern, {hits, 0});
        if (!part.ends)
            return;
        joined_.clear();
        move_hits(open_record_, joined_);
        found = joined_;
    }
    on_record(part, found);
    for (auto const [pattern, hits] : found)
        file_.add(pattern, {hits, 1});
}

void RecordCounter::end_file(FileOutcome const& outcome) {
    on_file(outcome.file, outcome.is_whole, file_);
    if (outcome.is_whole)
        for (std::uint32_t const pattern : file_.found())
            totals_.add(pattern, file_[pattern]);
    open_record_.clear();
    file_.clear();
}

} // namespace motifgrep
