#include "output/hit_rows.hpp"

#include "scan/hit_builder.hpp"

#include <utility>

namespace motifgrep {

struct HitRows::Rows {
    Bytes text;
    std::vector<std::size_t> ends; ///< Only under a limit.
};

class HitRows::Sink final : public HitSink {
public:
    explicit Sink(HitRows& owner) : owner_{owner}, builder_{owner.query_} {}

    void begin_batch(Batch const& batch) override { builder_.begin(batch); }

    void take(Batch const& batch, BatchHits hits, Outbox& outbox) override {
        Query const& query = owner_.query_;
        std::string_view const file = owner_.output_.paths[batch.file_index];
        for (BatchHit const& hit : hits) {
            owner_.format_->append_row(rows_.text, {builder_.build(hit), query.name(hit.pattern), file});
            if (owner_.is_limited_)
                rows_.ends.push_back(rows_.text.size());
            if (rows_.text.size() >= rows_worth_writing) {
                post(outbox);
                rows_.text.reserve(rows_worth_writing + rows_worth_writing / 16);
            }
        }
    }

    void end_batch(Batch const& /*batch*/, Outbox& outbox) override {
        if (!rows_.text.empty())
            post(outbox);
    }

private:
    void post(Outbox& outbox) {
        std::size_t const weight = rows_.text.capacity();
        outbox.post(weight, [&owner = owner_, rows = std::exchange(rows_, {})] { owner.write(rows); });
    }

    HitRows& owner_;
    HitBuilder builder_;
    Rows rows_;
};

HitRows::HitRows(Query const& query, RowOutput output, AddedColumns const& added,
                 std::optional<std::uint64_t> limit)
    : query_{query},
      output_{std::move(output)},
      format_{make_hit_format(output_.format, query, added)},
      is_limited_{limit.has_value()},
      rows_left_{limit.value_or(0)} {
    output_.write_header(format_->header());
}

std::unique_ptr<HitSink> HitRows::make_sink() {
    return std::make_unique<Sink>(*this);
}

void HitRows::write(Rows const& rows) {
    if (is_limited_ && rows.ends.size() >= rows_left_) {
        output_.write(view(rows.text).substr(0, rows.ends[rows_left_ - 1]));
        throw StopReading{};
    }
    rows_left_ -= rows.ends.size();
    output_.write(view(rows.text));
}

} // namespace motifgrep
