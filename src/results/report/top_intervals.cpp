#include "results/report/top_intervals.hpp"

#include "results/report/site.hpp"

#include <numeric>

namespace motifgrep::report {

struct TopIntervals::Reducer : BasicReducer {
    void add(Batch const& /*batch*/, BatchHit const& /*hit*/, ItemBuffer& /*buffer*/, Outbox& /*outbox*/) {
        ++hits;
    }

    void end_piece(Batch const& /*batch*/, CurrentPiece const& /*current*/, ItemBuffer& buffer) {
        if (hits != 0)
            buffer.items.push_back(std::exchange(hits, 0));
    }

    static Names names_of(Batch const& batch, CurrentPiece const& current) {
        return {batch.id(current.piece)};
    }

    std::uint64_t hits = 0;
};

std::unique_ptr<HitSink> TopIntervals::make_sink() {
    return std::make_unique<Sink<Reducer>>(*this);
}

void TopIntervals::add_items(RecordItems const& record) {
    constexpr std::size_t most_entries = 30;
    hits_ = std::accumulate(record.items.begin(), record.items.end(), record.begins ? 0 : hits_);
    if (!record.ends || hits_ <= (current_.size() < most_entries ? 0 : current_.back().hits))
        return;
    auto const place = std::find_if(current_.begin(), current_.end(),
                                    [&](Entry const& entry) { return entry.hits < hits_; });
    current_.insert(place, {std::string{record.interval->label.name.substr(0, longest_text + 1)},
                            std::string{record.names.id.substr(0, longest_text + 1)}, record.interval->span,
                            record.file, hits_});
    current_.resize(std::min(current_.size(), most_entries));
}

} // namespace motifgrep::report
