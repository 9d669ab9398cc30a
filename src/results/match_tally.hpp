#pragma once

#include "pipeline/record_collector.hpp"
#include "results/string_tally.hpp"

namespace motifgrep {

/// A hit as a tally needs it.
struct MatchedString : StringTally::Key {
    Strand strand = Strand::plus;
};

/// `count --by match`: counts the distinct strings that each pattern has matched.
class MatchTally final : public RecordCollector<MatchedString> {
public:
    MatchTally(Query const& query, CountTable table);

    std::unique_ptr<HitSink> make_sink() override;
    void commit_file(FileOutcome const& outcome) override { tally_.commit_file(*outcome.input); }
    void clear_file(std::size_t /*file*/) override { tally_.clear_file(); }
    void end_search(Completion completion) override;

    [[nodiscard]] StringTally const& tally() const { return tally_; }

private:
    struct Reducer;

    void look_ahead(std::span<MatchedString const> hits) override { coming_ = hits; }
    void add_items(RecordItems const& record) override;

    Query const& query_;
    StringTally tally_;
    std::span<MatchedString const> coming_; ///< The hits of the current message that have not been counted.
    std::uint64_t record_ = 0;              ///< A number for the current record that no earlier one had.
};

} // namespace motifgrep
