#include "results/record_counter.hpp"

#include "results/hit_builder.hpp"

#include <utility>

namespace motifgrep {
namespace {

/// The cells that a pattern's first, second and third key fill.
constexpr std::array counts_by_key{&Row::hits, &Row::plus, &Row::minus};

void move_hits(PatternCounts& counts, std::vector<KeyHits>& list) {
    for (std::uint32_t const key : counts.found())
        list.push_back({key, counts[key].hits});
    counts.clear();
}

} // namespace

struct RecordCounter::Reducer : BasicReducer {
    explicit Reducer(RecordCounter const& owner)
        : counts{owner.totals_.size()},
          keys{owner.keys_},
          has_rows{owner.has_rows_},
          has_zeros{owner.has_zeros_},
          has_descriptions{owner.table_.has(column::description)},
          has_genes{owner.table_.has(column::gene)},
          is_circular{owner.query_.options().circular} {}

    void look_ahead(BatchHits hits) const {
        for (BatchHit const& hit : hits)
            counts.prefetch(keys * hit.pattern);
    }

    void add(Batch const& /*batch*/, BatchHit const& hit, ItemBuffer& /*buffer*/, Outbox& /*outbox*/) {
        counts.add(keys * hit.pattern, {1, 0});
        if (keys == 1)
            return;
        if (hit.strand != Strand::minus)
            counts.add(keys * hit.pattern + 1, {1, 0});
        if (hit.strand != Strand::plus)
            counts.add(keys * hit.pattern + 2, {1, 0});
    }

    void end_piece(Batch const& /*batch*/, CurrentPiece const& /*current*/, ItemBuffer& buffer) {
        if (!counts.empty())
            move_hits(counts, buffer.items);
    }

    [[nodiscard]] bool is_wanted(Batch const& /*batch*/, Piece const& /*piece*/) const { return has_zeros; }
    [[nodiscard]] Names names_of(Batch const& batch, CurrentPiece const& current) const {
        Names names{has_rows ? batch.id(current.piece) : "",
                    has_descriptions ? batch.description(current.piece) : ""};
        if (has_genes) {
            auto const piece = static_cast<std::size_t>(&current.piece - batch.pieces.data());
            Range const span = current.interval != nullptr ? current.interval->span : Range{};
            names.gene = gene_for(batch, piece, span, current.interval, is_circular).gene;
        }
        return names;
    }

    PatternCounts counts;
    std::uint32_t keys;
    bool has_rows;
    bool has_zeros;
    bool has_descriptions;
    bool has_genes;
    bool is_circular;
};

RecordCounter::RecordCounter(Query const& query, CountTable table, bool has_zeros)
    : query_{query},
      table_{std::move(table)},
      has_rows_{table_.is_by(Grouping::record) || table_.is_by(Grouping::region)},
      has_zeros_{has_rows_ && (has_zeros || table_.pivot() == Pivot::patterns)},
      keys_{table_.has(column::plus) ? 3U : 1U},
      open_record_{keys_ * query.size()},
      file_{open_record_.size()},
      totals_{open_record_.size()} {}

std::unique_ptr<HitSink> RecordCounter::make_sink() {
    return std::make_unique<Sink<Reducer>>(*this, *this);
}

void RecordCounter::look_ahead(std::span<KeyHits const> items) {
    for (KeyHits const& each : items)
        file_.prefetch(each.key);
}

void RecordCounter::add_items(RecordItems const& record) {
    std::span<KeyHits const> found = record.items;
    if (!record.begins || !record.ends) {
        for (auto const [key, hits] : found)
            open_record_.add(key, {hits, 0});
        if (!record.ends)
            return;
        joined_.clear();
        move_hits(open_record_, joined_);
        found = joined_;
    }
    if (table_.pivot() == Pivot::patterns)
        write_wide_row(record, found);
    else if (has_rows_)
        write_rows(record, found);
    else
        for (auto const [key, hits] : found)
            file_.add(key, {hits, 1});
}

void RecordCounter::set_pattern(std::size_t pattern, Row& row) const {
    row.name = query_.name(pattern);
    row.label = query_.label(pattern);
    row.number = row.pattern = pattern;
}

Row RecordCounter::sum_for(std::size_t pattern, PatternCounts const& sums) const {
    Row row;
    set_pattern(pattern, row);
    for (std::size_t key = 0; key < keys_; ++key)
        row.*counts_by_key.at(key) = sums[keys_ * pattern + key].hits;
    row.records = sums[keys_ * pattern].records;
    return row;
}

void RecordCounter::describe(RecordItems const& record, Row& row) {
    row.record = record.names.id;
    row.description = record.names.description;
    row.length = record.length;
    if (record.names.gene != nullptr || !row.gene_sign.empty())
        put_gene(row, record.names.gene);
    if (record.interval == nullptr)
        return;
    row.start = record.interval->span.begin + 1;
    row.end = record.interval->span.end;
    if (table_.is_by(Grouping::region))
        row.region = record.interval->name_in(row.record, region_name_);
}

void RecordCounter::write_rows(RecordItems const& record, std::span<KeyHits const> found) {
    auto const is_first = [&](KeyHits const& each) { return each.key % keys_ == 0; };
    std::size_t const with_hits =
        keys_ == 1 ? found.size()
                   : static_cast<std::size_t>(std::count_if(found.begin(), found.end(), is_first));
    if (has_zeros_ || with_hits != 0)
        describe(record, row_);
    table_.add_group(record.input, has_zeros_ ? query_.size() : with_hits, [&](std::size_t index) -> Row& {
        std::size_t const first_key = has_zeros_ ? keys_ * index : found.front().key;
        set_pattern(keys_ == 1 ? first_key : first_key / keys_, row_);
        row_.hits = row_.plus = row_.minus = 0;
        for (; !found.empty() && found.front().key < first_key + keys_; found = found.subspan(1))
            row_.*counts_by_key.at(found.front().key - first_key) = found.front().hits;
        row_.records = row_.hits == 0 ? 0 : 1;
        return row_;
    });
}

/// The row's `hits` is the sum over all patterns, which bedGraph shows.
void RecordCounter::write_wide_row(RecordItems const& record, std::span<KeyHits const> found) {
    wide_counts_.assign(query_.size(), 0);
    row_.wide_counts = wide_counts_;
    row_.hits = 0;
    for (auto const [pattern, hits] : found)
        row_.hits += wide_counts_[pattern] = hits;
    describe(record, row_);
    table_.add_group(record.input, 1, [&](std::size_t /*index*/) -> Row& { return row_; });
}

void RecordCounter::commit_file(FileOutcome const& outcome) {
    std::vector<std::uint32_t> const& found = file_.found();
    bool const is_column = table_.pivot() == Pivot::files;
    if (table_.is_by(Grouping::file))
        table_.add_group(*outcome.input, is_column ? found.size() : query_.size(),
                         [&](std::size_t index) { return sum_for(is_column ? found[index] : index, file_); });
    for (std::uint32_t const key : found)
        totals_.add(key, file_[key]);
}

void RecordCounter::clear_file(std::size_t /*file*/) {
    open_record_.clear();
    file_.clear();
}

void RecordCounter::end_search(Completion completion) {
    if (completion != Completion::stopped_early)
        table_.end(query_.size(), [&](std::size_t pattern) { return sum_for(pattern, totals_); });
}

} // namespace motifgrep
