#include "search/serial_search.hpp"

#include "io/fault.hpp"

#include <utility>

namespace motifgrep {

SerialSearch::SerialSearch(Query const& query, Inputs const& inputs, std::size_t file,
                           Observer const& observer)
    : query_{query},
      path_{inputs.paths[file]},
      observer_{observer},
      reader_{path_, file, layout_for(query, inputs.format, Records::whole_with_layout), inputs.sizes},
      scanner_{query.make_scanner()},
      outcome_{.file = file} {}

bool SerialSearch::next() {
    if (next_piece_++ < batch_.pieces.size())
        return true;
    bool const has_more = reader_.next(batch_);
    observer_.on_progress(reader_.bytes_read() - std::exchange(reported_bytes_, reader_.bytes_read()));
    if (!has_more) {
        outcome_.summary = reader_.summary();
        announce_end(observer_, path_, outcome_);
        if (foreign_.count != 0)
            observer_.on_warning(foreign_.warning());
        return false;
    }
    next_piece_ = 1;
    has_hit_.assign(batch_.pieces.size(), false);
    outcome_.alphabet = alphabet_searched(query_, batch_);
    auto const mark = [this](BatchHits hits) {
        outcome_.hits += hits.size();
        for (BatchHit const& hit : hits)
            has_hit_[hit.piece] = true;
    };
    if (scan_batch(*scanner_, query_, path_, batch_, mark))
        foreign_.add(foreign_letters_of(batch_, query_.alphabet_of(batch_), path_));
    return true;
}

} // namespace motifgrep
