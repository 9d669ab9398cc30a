#include "results/record_counter.hpp"

#include <utility>

namespace motifgrep {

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
    std::vector<std::pair<std::uint32_t, std::uint64_t>> counts;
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
        else if (wants_.records_without_hits || may_have_begun || !counts_.found().empty())
            add_part(batch.id(piece), piece.length_so_far(),
                     wants_.descriptions ? batch.description(piece) : "");
    }

    void add_part(std::string_view id, std::optional<std::uint64_t> length,
                  std::string_view description = {}) {
        std::vector<std::uint32_t> const& found = counts_.found();
        for (std::uint32_t const pattern : found)
            counted_.counts.emplace_back(pattern, counts_[pattern].hits);
        counted_.parts.push_back({found.size(), id.size(), description.size(), length});
        counted_.ids.append(id).append(description);
        counts_.clear();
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
    for (auto const& count : counts) {
        record_.prefetch(count.first);
        file_.prefetch(count.first);
    }
    for (BatchCounts::Part const& part : counted.parts) {
        for (auto const& [pattern, hits] : counts.first(part.counts))
            record_.add(pattern, {hits, 0});
        if (part.length) {
            on_record({counted.file, counted.format, ids.substr(0, part.id_size), *part.length,
                       ids.substr(part.id_size, part.description_size)},
                      record_);
            for (std::uint32_t const pattern : record_.found())
                file_.add(pattern, {record_[pattern].hits, 1});
            record_.clear();
        }
        counts = counts.subspan(part.counts);
        ids.remove_prefix(part.id_size + part.description_size);
    }
}

void RecordCounter::end_file(std::size_t file, bool is_whole) {
    on_file(file, is_whole, file_);
    if (is_whole)
        for (std::uint32_t const pattern : file_.found())
            totals_.add(pattern, file_[pattern]);
    record_.clear();
    file_.clear();
}

} // namespace motifgrep
