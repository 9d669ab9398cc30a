#include "results/filter/record_filter.hpp"

#include "results/filter/has_hit_sink.hpp"
#include "results/filter/record_format.hpp"

namespace motifgrep {

class RecordFilter::Sink final : public HasHitSink {
public:
    explicit Sink(RecordFilter& owner) : owner_{owner} {}

    void end_batch(Batch const& batch, Outbox& outbox) override {
        Bytes records;
        for (std::size_t index = 0; index < batch.pieces.size(); ++index)
            if (has_hit(index) != owner_.is_inverted_)
                append_record(records, batch, batch.pieces[index]);
        if (std::size_t const weight = records.capacity(); weight != 0)
            outbox.post(weight, [&keep = owner_.keep_, text = std::move(records), file = batch.file_index,
                                 format = batch.format] { keep(view(text), file, holds_reads(format)); });
    }

private:
    RecordFilter& owner_;
};

std::unique_ptr<HitSink> RecordFilter::make_sink() {
    return std::make_unique<Sink>(*this);
}

} // namespace motifgrep
