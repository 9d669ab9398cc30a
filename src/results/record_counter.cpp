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

/// What one thread has counted in some pieces.
struct RecordCounter::BatchCounts {
    /// A piece or the first part of one. The lists hold so many entries for it.
    struct Part {
        std::size_t counts;
        std::size_t id_size;
        std::size_t description_size;
        std::optional<std::uint64_t> length; ///< If it ends its record.
    };

    std::size_t file = 0;
    Format format = Format::automatic;
    std::vector<Part> parts;
    std::vector<PatternHits> counts;
    std::string ids; ///< Each with its description after it.

    [[nodiscard]] std::size_t weight() const {
        return parts.size() * sizeof(Part) + counts.size() * sizeof(counts[0]) + ids.size();
    }
};

class RecordCounter::Sink final : public HitSink {
public:
    explicit Sink(RecordCounter& owner)
        : owner_{owner}, wants_{owner.wants_}, counts_{owner.totals_.size()} {}

    void begin_batch(Batch const& /*batch*/) override { piece_ = 0; }

    void take(Batch const& batch, BatchHits hits, Outbox& outbox) override {
        for (BatchHit const& hit : hits)
            counts_.prefetch(hit.pattern);
        for (BatchHit const& hit : hits) {
            while (piece_ < hit.piece)
                end_piece(batch);
            counts_.add(hit.pattern, {1, 0});
        }
        constexpr std::size_t heaviest = std::size_t{512} << 10U;
        if (counted_.weight() > heaviest) {
            add_part({}, std::nullopt);
            post(batch, outbox);
        }
    }

    void end_batch(Batch const& batch, Outbox& outbox) override {
        while (piece_ < batch.pieces.size())
            end_piece(batch);
        post(batch, outbox);
    }

private:
    void end_piece(Batch const& batch) {
        Piece const& piece = batch.pieces[piece_++];
        // Hits of this record may have been posted already.
        bool const may_have_begun = piece.offset != 0 || counted_.parts.empty();
        if (!piece.ends_record)
            add_part({}, std::nullopt);
        else if (wants_.records_without_hits || may_have_begun || !counts_.empty())
            add_part(wants_.ids ? batch.id(piece) : "", piece.length_so_far(),
                     wants_.descriptions ? batch.description(piece) : "");
    }

    void add_part(std::string_view id, std::optional<std::uint64_t> length,
                  std::string_view description = {}) {
        std::size_t const before = counted_.counts.size();
        move_hits(counts_, counted_.counts);
        counted_.parts.push_back({counted_.counts.size() - before, id.size(), description.size(), length});
        if (wants_.ids)
            counted_.ids.append(id).append(description);
    }

    void post(Batch const& batch, Outbox& outbox) {
        counted_.file = batch.file_index;
        counted_.format = batch.format;
        std::size_t const weight = counted_.weight();
        outbox.post(weight,
                    [&owner = owner_, counted = std::exchange(counted_, {})] { owner.merge(counted); });
    }

    RecordCounter& owner_;
    Wants wants_;
    PatternCounts counts_;
    BatchCounts counted_;
    std::size_t piece_ = 0;
};

std::unique_ptr<HitSink> RecordCounter::make_sink() {
    return std::make_unique<Sink>(*this);
}

void RecordCounter::merge(BatchCounts const& counted) {
    std::span counts{counted.counts};
    std::string_view ids = counted.ids;
    for (PatternHits const& each : counts)
        file_.prefetch(each.pattern);
    std::vector<PatternHits> joined;
    for (BatchCounts::Part const& part : counted.parts) {
        std::span<PatternHits const> found = counts.first(part.counts);
        bool const is_in_parts = !part.length || !open_record_.empty();
        if (is_in_parts)
            for (auto const [pattern, hits] : found)
                open_record_.add(pattern, {hits, 0});
        if (part.length) {
            if (is_in_parts) {
                joined.clear();
                move_hits(open_record_, joined);
                found = joined;
            }
            on_record({counted.file, counted.format, ids.substr(0, part.id_size), *part.length,
                       ids.substr(part.id_size, part.description_size)},
                      found);
            for (auto const [pattern, hits] : found)
                file_.add(pattern, {hits, 1});
        }
        counts = counts.subspan(part.counts);
        ids.remove_prefix(part.id_size + part.description_size);
    }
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
