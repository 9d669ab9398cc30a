#include "library/string_search.hpp"

#include "input/packer.hpp"
#include "pipeline/file_tracker.hpp"
#include "regions/regions.hpp"
#include "scan/hit_builder.hpp"

#include <fmt/format.h>

namespace motifgrep {
namespace {

/// A batch with all but the letters and their place.
Batch batch_for(std::string_view id, std::string_view sequence) {
    Batch batch{.format = Format::fasta, .sample_size = std::min(sequence.size(), default_sample_size)};
    append(batch.headers, id);
    batch.pieces.push_back({.header_end = id.size()});
    for (char const letter : sequence.substr(0, batch.sample_size))
        ++batch.sample[byte_of(letter)];
    return batch;
}

/// Moves the batch on to the next piece. Pieces keep the copy small, and let a long search be cancelled.
void load_next_piece(std::string_view sequence, BatchShape const& shape, Batch& batch) {
    Piece& piece = batch.pieces.front();
    piece.offset = piece.length_so_far();
    piece.begin = piece.lead = std::min<std::size_t>(shape.lead, piece.offset);
    std::string_view const rest = sequence.substr(piece.offset - piece.lead);
    // A piece much shorter than its overlap would make the search quadratic.
    piece.own_end = piece.begin + std::max(default_chunk_size, shape.overlap + shape.lead);
    piece.ends_record = piece.own_end + shape.overlap >= rest.size();
    batch.letters.clear();
    append(batch.letters, rest.substr(0, piece.own_end + shape.overlap));
    if (piece.ends_record) {
        if (shape.wrap != 0)
            put_end_before_start(batch, shape.lead);
        piece.own_end = batch.letters.size();
        append(batch.letters, sequence.substr(0, shape.wrap));
    }
    piece.end = batch.letters.size();
}

void check_regions(Query const& query, std::string_view id, Control const& control) {
    if (!query.regions() || query.regions()->find(id) != nullptr)
        return;
    if (id.empty())
        throw QueryError("regions are chosen by a record's id, so give this sequence one");
    control.on_warning(fmt::format("{}: it has no region of {}, so that was not searched",
                                   query.options().regions, quote(id)));
}

} // namespace

void search_string(Query const& query, std::string_view id, std::string_view sequence,
                   Searcher::Callback const& on_hit, Control const& control) {
    std::string degapped;
    if (query.options().degap) {
        std::remove_copy_if(sequence.begin(), sequence.end(), std::back_inserter(degapped), is_alignment_gap);
        sequence = degapped;
    }
    Batch batch = batch_for(id, sequence);
    check_regions(query, batch.id(batch.pieces.front()), control);
    // Scanners take a line end for the gap between records, so they do not report it as foreign.
    if (query.options().alphabet != Alphabet::text && sequence.find('\n') < sequence.find_last_not_of('\n'))
        control.on_warning(
            "the sequence holds line ends, which match nothing and count as positions; remove them");
    BatchShape shape = query.shape();
    if (query.options().best)
        shape.overlap = BatchShape::whole_records;

    Inputs const inputs{{"the sequence"}};
    Observer const observer{.on_warning = control.on_warning};
    FileTracker tracker{query, inputs, observer};
    std::unique_ptr<Scanner> const scanner = query.make_scanner();
    HitBuilder builder{query};
    auto const deliver = [&](BatchHits hits) {
        for (BatchHit const& hit : hits)
            on_hit(builder.build(hit));
    };
    Findings findings;
    while (!batch.pieces.front().ends_record) {
        if (control.stop.stop_requested())
            throw Cancelled{};
        load_next_piece(sequence, shape, batch);
        builder.begin(batch);
        findings = scan_batch(*scanner, query, inputs.paths[0], batch, deliver);
        tracker.add(tracker.entry_for(batch, 0, findings.oddities));
    }
    if (findings.ties != 0)
        control.on_warning("the sequence kept no hit, because different patterns tied for the best");
    // In this order the tracker does not miss the regions' other records, which other calls may search.
    tracker.finish();
    tracker.end_file(0, {});
}

} // namespace motifgrep
