#include "pipeline/serial_search.hpp"

namespace motifgrep {

SerialSearch::SerialSearch(Query const& query, Inputs const& inputs, std::size_t file,
                           Observer const& observer, HitHandler on_hits)
    : query_{query},
      file_{file},
      path_{inputs.paths[file]},
      observer_{observer},
      on_hits_{std::move(on_hits)},
      tracker_{query, inputs, observer},
      reader_{path_, file, layout_for(query, inputs.format, Records::whole_with_layout), inputs.sizes},
      scanner_{query.make_scanner()} {}

bool SerialSearch::next() {
    if (next_piece_++ < batch_.pieces.size())
        return true;
    if (!reader_.next(batch_, observer_.on_progress)) {
        tracker_.end_file(file_, reader_.summary());
        tracker_.finish();
        return false;
    }
    next_piece_ = 1;
    has_hit_.assign(batch_.pieces.size(), false);
    std::uint64_t hit_count = 0;
    Oddities const oddities = scan_batch(*scanner_, query_, path_, batch_, [&](BatchHits hits) {
        hit_count += hits.size();
        for (BatchHit const& hit : hits)
            has_hit_[hit.piece] = true;
        if (on_hits_)
            on_hits_(hits);
    });
    tracker_.add(tracker_.entry_for(batch_, hit_count, oddities));
    tracker_.count(0, scanner_->ties());
    return true;
}

} // namespace motifgrep
