#include "results/match_tally.hpp"

#include "results/hit_builder.hpp"

namespace motifgrep {

struct MatchTally::Reducer : BasicReducer {
    explicit Reducer(Query const& query) : builder{query} {}

    void begin_batch(Batch const& batch, Intervals intervals) { builder.begin(batch, intervals); }

    void add(Batch const& /*batch*/, BatchHit const& hit, ItemBuffer& buffer, Outbox& /*outbox*/) {
        std::size_t const begin = buffer.text.size();
        buffer.text += builder.match_of(hit);
        buffer.items.push_back({{buffer.text, {begin, buffer.text.size()}, hit.pattern}, hit.strand});
    }

    HitBuilder builder;
};

MatchTally::MatchTally(Query const& query, CountTable table)
    : query_{query}, tally_{std::move(table), [&query](StringTally::Entry const& entry, Row& row) {
                                row.pattern = entry.pattern;
                                row.name = query.name(entry.pattern);
                                row.label = query.label(entry.pattern);
                                row.match = entry.string;
                            }} {}

std::unique_ptr<HitSink> MatchTally::make_sink() {
    return std::make_unique<Sink<Reducer>>(*this, query_);
}

void MatchTally::add_items(RecordItems const& record) {
    record_ += record.begins ? 1 : 0;
    for (MatchedString const& hit : record.items) {
        tally_.prefetch(std::exchange(coming_, coming_.subspan(1)));
        StringTally::Entry& entry = tally_.add(hit, record.text);
        entry.in_file.records += std::exchange(entry.last_record, record_) == record_ ? 0U : 1U;
        entry.in_file.plus += hit.strand == Strand::minus ? 0 : 1;
        entry.in_file.minus += hit.strand == Strand::plus ? 0 : 1;
    }
}

void MatchTally::end_search(Completion completion) {
    if (completion != Completion::stopped_early)
        tally_.end_search();
}

} // namespace motifgrep
