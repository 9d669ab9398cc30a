#include "results/filter/marked_records.hpp"

#include "results/filter/has_hit_sink.hpp"
#include "results/filter/record_format.hpp"

namespace motifgrep {

class MarkedRecordCollector::Sink final : public HasHitSink {
public:
    explicit Sink(MarkedRecordCollector& owner) : owner_{owner} {}

    void end_batch(Batch const& batch, Outbox& outbox) override {
        auto const packed = std::make_shared<MarkedRecords>();
        packed->text.reserve(batch.headers.size() + batch.letters.size() + batch.qualities.size() +
                             batch.line_ends.size() + 4 * batch.pieces.size());
        ends_.clear();
        for (Piece const& piece : batch.pieces) {
            append_record(packed->text, batch, piece);
            ends_.push_back(packed->text.size());
        }
        packed->records.reserve(ends_.size());
        for (std::size_t index = 0, begin = 0; index < ends_.size(); begin = ends_[index++]) {
            std::string_view const text = view(packed->text).substr(begin, ends_[index] - begin);
            std::string_view const header = text.substr(1, batch.header(batch.pieces[index]).size());
            packed->records.push_back({text, record_id(header), has_hit(index)});
        }
        outbox.post(packed->weight(),
                    [&owner = owner_, packed, file = batch.file_index] { owner.on_records(packed, file); });
    }

private:
    MarkedRecordCollector& owner_;
    std::vector<std::size_t> ends_;
};

std::unique_ptr<HitSink> MarkedRecordCollector::make_sink() {
    return std::make_unique<Sink>(*this);
}

} // namespace motifgrep
