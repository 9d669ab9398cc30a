#pragma once

#include "pipeline/record_collector.hpp"
#include "results/count_table.hpp"
#include "support/hash_index.hpp"

#include <deque>

namespace motifgrep {

/// A hit, with its letters in the text that comes with it.
struct SpelledHit {
    Range letters;
    std::uint32_t pattern;
    std::uint32_t hash; ///< Of both.
    Strand strand;
};

/// Counts what each pattern has matched, over the files that are read whole.
class MatchTally final : public RecordCollector<SpelledHit> {
public:
    struct Counts {
        std::uint64_t hits = 0;
        std::uint64_t records = 0;
        std::uint64_t plus = 0;
        std::uint64_t minus = 0;
    };

    struct Entry {
        std::string match;
        std::uint32_t pattern;
        std::uint32_t number; ///< How many others were met before this one.
        std::uint64_t last_record = 0;
        Counts in_file;
        Counts total;
    };

    MatchTally(Query const& query, CountTable table) : query_{query}, table_{std::move(table)} {}

    std::unique_ptr<HitSink> make_sink() override;
    void end_file(FileOutcome const& outcome) override;
    void end_search(Completion completion) override;

    /// In the order of the rows; once the search has ended.
    [[nodiscard]] std::span<Entry const* const> ranking() const { return ranking_; }

private:
    struct Reducer;

    Entry& entry_for(SpelledHit const& hit, std::string_view text);
    void look_ahead(std::span<SpelledHit const> hits) override;
    void add_items(RecordItems const& record) override;
    [[nodiscard]] Row row_for(Entry const& entry, Counts const& counts) const;

    Query const& query_;
    CountTable table_;
    std::deque<Entry> entries_;
    HashIndex index_;
    std::vector<Entry*> in_file_;
    std::vector<Entry const*> ranking_;
    std::span<SpelledHit const> coming_; ///< The hits of this buffer that have not been counted.
    std::uint64_t record_ = 0;           ///< A number that no earlier record had.
};

} // namespace motifgrep
