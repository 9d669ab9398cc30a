#include "results/match_tally.hpp"

#include "results/hit_builder.hpp"

#include <tuple>

namespace motifgrep {

struct MatchTally::Reducer : BasicReducer {
    explicit Reducer(Query const& query) : builder{query} {}

    void begin_batch(Batch const& batch, Intervals intervals) { builder.begin(batch, intervals); }

    void add(Batch const& /*batch*/, BatchHit const& hit, ItemBuffer& buffer, Outbox& /*outbox*/) {
        std::string_view const match = builder.match_of(hit);
        auto const hash = static_cast<std::uint32_t>(std::hash<std::string_view>{}(match) + hit.pattern);
        buffer.items.push_back(
            {{buffer.text.size(), buffer.text.size() + match.size()}, hit.pattern, hash, hit.strand});
        buffer.text += match;
    }

    HitBuilder builder;
};

std::unique_ptr<HitSink> MatchTally::make_sink() {
    return std::make_unique<Sink<Reducer>>(*this, query_);
}

MatchTally::Entry& MatchTally::entry_for(SpelledHit const& hit, std::string_view text) {
    std::string_view const match = text.substr(hit.letters.begin, hit.letters.size());
    std::uint32_t const number = index_.add(hit.hash, [&](std::uint32_t other) {
        return entries_[other].pattern == hit.pattern && entries_[other].match == match;
    });
    return number < entries_.size() ? entries_[number]
                                    : entries_.emplace_back(Entry{std::string{match}, hit.pattern, number});
}

void MatchTally::look_ahead(std::span<SpelledHit const> hits) {
    coming_ = hits;
}

void MatchTally::add_items(RecordItems const& record) {
    constexpr std::size_t step = HashIndex::look_ahead;
    record_ += record.begins ? 1 : 0;
    for (SpelledHit const& hit : record.items) {
        // Among a million matches, to wait for a slot and then for its entry would be most of the work.
        if (coming_.size() > 2 * step) {
            index_.prefetch(coming_[2 * step].hash);
            if (auto const likely =
                    index_.find(coming_[step].hash, [](std::uint32_t /*number*/) { return true; })) {
                __builtin_prefetch(&entries_[*likely].match);
                __builtin_prefetch(&entries_[*likely].in_file.minus);
            }
        }
        coming_ = coming_.subspan(1);
        Entry& entry = entry_for(hit, record.text);
        if (entry.in_file.hits++ == 0)
            in_file_.push_back(&entry);
        entry.in_file.records += std::exchange(entry.last_record, record_) == record_ ? 0U : 1U;
        entry.in_file.plus += hit.strand == Strand::minus ? 0 : 1;
        entry.in_file.minus += hit.strand == Strand::plus ? 0 : 1;
    }
}

Row MatchTally::row_for(Entry const& entry, Counts const& counts) const {
    Row row{.name = query_.name(entry.pattern),
            .label = query_.label(entry.pattern),
            .hits = counts.hits,
            .records = counts.records,
            .plus = counts.plus,
            .minus = counts.minus,
            .number = entry.number};
    row.pattern = entry.pattern;
    row.match = entry.match;
    return row;
}

void MatchTally::end_file(FileOutcome const& outcome) {
    if (outcome.is_whole && table_.pivot() == Pivot::files)
        table_.add_group(*outcome.input, in_file_.size(), [&](std::size_t index) {
            return row_for(*in_file_[index], in_file_[index]->in_file);
        });
    for (Entry* const entry : std::exchange(in_file_, {})) {
        Counts const counts = std::exchange(entry->in_file, {});
        for (auto const count : {&Counts::hits, &Counts::records, &Counts::plus, &Counts::minus})
            entry->total.*count += outcome.is_whole ? counts.*count : 0;
    }
}

void MatchTally::end_search(Completion completion) {
    if (completion == Completion::stopped_early)
        return;
    for (Entry const& entry : entries_)
        if (entry.total.hits != 0)
            ranking_.push_back(&entry);
    std::sort(ranking_.begin(), ranking_.end(), [](Entry const* one, Entry const* other) {
        return std::tie(one->pattern, other->total.hits, one->match) <
               std::tie(other->pattern, one->total.hits, other->match);
    });
    table_.end(ranking_.size(),
               [&](std::size_t index) { return row_for(*ranking_[index], ranking_[index]->total); });
}

} // namespace motifgrep
