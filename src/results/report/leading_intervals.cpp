#include "results/report/leading_intervals.hpp"

#include "results/report/site.hpp"

#include <numeric>

namespace motifgrep::report {

struct LeadingIntervals::Fold : PlainFold {
    void add(Batch const& /*batch*/, BatchHit const& /*hit*/, Lot& /*lot*/, Outbox& /*outbox*/) { ++hits; }

    void end_portion(Batch const& /*batch*/, Portion const& /*portion*/, Lot& lot) {
        if (hits != 0)
            lot.items.push_back(std::exchange(hits, 0));
    }

    static Names names_of(Batch const& batch, Portion const& portion) { return {batch.id(portion.piece)}; }

    std::uint64_t hits = 0;
};

std::unique_ptr<HitSink> LeadingIntervals::make_sink() {
    return std::make_unique<Sink<Fold>>(*this);
}

void LeadingIntervals::on_part(Part const& part) {
    constexpr std::size_t most_entries = 30;
    hits_ = std::accumulate(part.items.begin(), part.items.end(), part.begins ? 0 : hits_);
    if (!part.ends || hits_ <= (current_.size() < most_entries ? 0 : current_.back().hits))
        return;
    auto const place = std::find_if(current_.begin(), current_.end(),
                                    [&](Entry const& entry) { return entry.hits < hits_; });
    current_.insert(place, {std::string{part.interval->label.name.substr(0, longest_text + 1)},
                            std::string{part.names.id.substr(0, longest_text + 1)}, part.interval->span,
                            part.file, hits_});
    current_.resize(std::min(current_.size(), most_entries));
}

void LeadingIntervals::end_file(FileOutcome const& outcome) {
    if (outcome.is_whole)
        kept_ = current_;
    else
        current_ = kept_;
}

} // namespace motifgrep::report
