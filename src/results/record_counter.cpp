#include "results/record_counter.hpp"

#include <utility>

namespace motifgrep {
namespace {

void move_hits(PatternCounts& counts, std::vector<PatternHits>& list) {
    for (std::uint32_t const pattern : counts.found())
        list.push_back({pattern, counts[pattern].hits});
    counts.clear();
}

} // namespace

struct RecordCounter::Fold : PlainFold {
    explicit Fold(RecordCounter const& owner)
        : counts{owner.query_.size()},
          has_rows{owner.table_.takes(Grouping::record)},
          has_zeros{has_rows && owner.has_zeros_},
          has_descriptions{owner.table_.has(column::description)} {}

    void look_ahead(BatchHits hits) const {
        for (BatchHit const& hit : hits)
            counts.prefetch(hit.pattern);
    }

    void add(Batch const& /*batch*/, BatchHit const& hit, Lot& /*lot*/, Outbox& /*outbox*/) {
        counts.add(hit.pattern, {1, 0});
    }

    void end_piece(Batch const& /*batch*/, Piece const& /*piece*/, Lot& lot) {
        if (!counts.empty())
            move_hits(counts, lot.items);
    }

    [[nodiscard]] bool is_wanted(Batch const& /*batch*/, Piece const& /*piece*/) const { return has_zeros; }
    [[nodiscard]] Names names_of(Batch const& batch, Piece const& piece) const {
        return {has_rows ? batch.id(piece) : "", has_descriptions ? batch.description(piece) : ""};
    }

    PatternCounts counts;
    bool has_rows;
    bool has_zeros;
    bool has_descriptions;
};

RecordCounter::RecordCounter(Query const& query, CountTable table, bool has_zeros)
    : query_{query},
      table_{std::move(table)},
      has_zeros_{has_zeros},
      open_record_{query.size()},
      file_{query.size()},
      totals_{query.size()} {}

std::unique_ptr<HitSink> RecordCounter::make_sink() {
    return std::make_unique<Sink<Fold>>(*this, *this);
}

void RecordCounter::look_ahead(std::span<PatternHits const> items) {
    for (PatternHits const& each : items)
        file_.prefetch(each.pattern);
}

void RecordCounter::on_part(Part const& part) {
    std::span<PatternHits const> found = part.items;
    if (!part.begins || !part.ends) {
        for (auto const [pattern, hits] : found)
            open_record_.add(pattern, {hits, 0});
        if (!part.ends)
            return;
        joined_.clear();
        move_hits(open_record_, joined_);
        found = joined_;
    }
    if (table_.takes(Grouping::record))
        write_record(part, found);
    for (auto const [pattern, hits] : found)
        file_.add(pattern, {hits, 1});
}

Row RecordCounter::row_for(std::size_t pattern, Count count) const {
    Row row{.name = query_.name(pattern),
            .label = query_.label(pattern),
            .hits = count.hits,
            .records = count.records};
    row.pattern = pattern;
    return row;
}

void RecordCounter::write_record(Part const& record, std::span<PatternHits const> found) {
    table_.add_group(record.file, has_zeros_ ? query_.size() : found.size(), [&](std::size_t index) {
        bool const is_zero = has_zeros_ && (found.empty() || found.front().pattern != index);
        Row row = is_zero ? row_for(index, {}) : row_for(found.front().pattern, {found.front().hits, 1});
        found = found.subspan(is_zero ? 0 : 1);
        row.record = record.names.id;
        row.description = record.names.description;
        row.length = record.length;
        return row;
    });
}

void RecordCounter::end_file(FileOutcome const& outcome) {
    if (outcome.is_whole) {
        std::vector<std::uint32_t> const& found = file_.found();
        if (table_.takes(Grouping::file))
            table_.add_group(outcome.file, table_.is_wide() ? found.size() : query_.size(),
                             [&](std::size_t index) {
                                 std::size_t const pattern = table_.is_wide() ? found[index] : index;
                                 return row_for(pattern, file_[pattern]);
                             });
        for (std::uint32_t const pattern : found)
            totals_.add(pattern, file_[pattern]);
    }
    open_record_.clear();
    file_.clear();
}

void RecordCounter::end_search(Extent extent) {
    if (extent != Extent::stopped_early)
        table_.end(query_.size(), [&](std::size_t pattern) { return row_for(pattern, totals_[pattern]); });
}

} // namespace motifgrep
