#include "results/hit_rows.hpp"

#include "support/fault.hpp"

#include <utility>

namespace motifgrep {

struct HitRows::EncodedRows {
    Bytes bytes;
    std::vector<std::size_t> ends; ///< Where each row ends. Kept only under `--max-hits`.
};

class HitRows::Sink final : public HitSink {
public:
    explicit Sink(HitRows& owner)
        : owner_{owner},
          builder_{owner.query_, owner.coordinates_},
          has_labels_{is_among(owner.table_.columns, column::label)} {}

    void begin_batch(Batch const& batch, Intervals intervals) override {
        path_ = batch.input->name();
        with_path(path_, [&] { builder_.begin(batch, intervals); });
    }

    void take(Batch const& batch, BatchHits hits, Outbox& outbox) override {
        for (BatchHit const& hit : hits) {
            Row& row = builder_.build(hit);
            row.name = owner_.query_.name(hit.pattern);
            if (has_labels_)
                row.label = owner_.query_.label(hit.pattern);
            row.file = path_;
            owner_.table_.output.encode(row, rows_.bytes);
            if (owner_.is_limited_)
                rows_.ends.push_back(rows_.bytes.size());
            if (rows_.bytes.size() >= rows_worth_writing) {
                end_batch(batch, outbox);
                rows_.bytes.reserve(rows_worth_writing + rows_worth_writing / 16);
            }
        }
    }

    void end_batch(Batch const& /*batch*/, Outbox& outbox) override {
        if (std::size_t const bytes = rows_.bytes.capacity(); !rows_.bytes.empty())
            outbox.post(bytes, [&owner = owner_, rows = std::exchange(rows_, {})] { owner.deliver(rows); });
    }

private:
    HitRows& owner_;
    HitBuilder builder_;
    bool has_labels_;
    std::string_view path_;
    EncodedRows rows_;
};

HitRows::HitRows(Query const& query, TableSpec table, std::optional<std::uint64_t> limit,
                 Coordinates coordinates)
    : query_{query},
      table_{std::move(table)},
      coordinates_{coordinates},
      is_limited_{limit.has_value()},
      rows_left_{limit.value_or(0)} {
    table_.output.begin(table_.columns);
}

std::unique_ptr<HitSink> HitRows::make_sink() {
    return std::make_unique<Sink>(*this);
}

void HitRows::deliver(EncodedRows const& rows) {
    if (is_limited_ && rows.ends.size() >= rows_left_) {
        table_.output.deliver(view(rows.bytes).substr(0, rows.ends[rows_left_ - 1]));
        throw StopReading{};
    }
    rows_left_ -= rows.ends.size();
    table_.output.deliver(view(rows.bytes));
}

} // namespace motifgrep
