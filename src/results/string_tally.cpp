#include "results/string_tally.hpp"

#include <tuple>

namespace motifgrep {
namespace {

template <typename Pointer>
void rank(std::vector<Pointer>& entries, StringTally::Counts StringTally::Entry::*counts) {
    std::sort(entries.begin(), entries.end(), [&](Pointer one, Pointer other) {
        return std::tie(one->pattern, (other->*counts).hits, one->string) <
               std::tie(other->pattern, (one->*counts).hits, other->string);
    });
}

} // namespace

Row StringTally::row_for(Entry const& entry, Counts const& counts) const {
    Row row{.hits = counts.hits,
            .records = counts.records,
            .plus = counts.plus,
            .minus = counts.minus,
            .number = entry.number};
    describe_(entry, row);
    return row;
}

void StringTally::commit_file(Input const& input) {
    for (Entry* const entry : in_file_)
        for (auto const count : {&Counts::hits, &Counts::records, &Counts::plus, &Counts::minus})
            entry->total.*count += entry->in_file.*count;
    bool const is_column = table_.pivot() == Pivot::files;
    if (!is_column && !table_.is_by(Grouping::file))
        return;
    if (!is_column)
        rank(in_file_, &Entry::in_file);
    table_.add_group(input, in_file_.size(),
                     [&](std::size_t index) { return row_for(*in_file_[index], in_file_[index]->in_file); });
}

void StringTally::clear_file() {
    for (Entry* const entry : std::exchange(in_file_, {}))
        entry->in_file = {};
}

void StringTally::end_search() {
    for (Entry const& entry : entries_)
        if (entry.total.hits != 0)
            ranking_.push_back(&entry);
    rank(ranking_, &Entry::total);
    table_.end(ranking_.size(),
               [&](std::size_t index) { return row_for(*ranking_[index], ranking_[index]->total); });
}

} // namespace motifgrep
