#pragma once

#include "pipeline/record_collector.hpp"

namespace motifgrep::report {

/// For the report: the regions or windows with the most hits.
class TopIntervals final : public RecordCollector<std::uint64_t> {
public:
    struct Entry {
        std::string name; ///< Empty if the interval has no name.
        std::string record;
        Range span;
        std::size_t file = 0;
        std::uint64_t hits = 0;
    };

    std::unique_ptr<HitSink> make_sink() override;
    void commit_file(FileOutcome const& /*outcome*/) override { committed_ = current_; }
    void clear_file(std::size_t /*file*/) override { current_ = committed_; }

    /// The intervals with the most hits first. Those with equally many are in the order of the input.
    [[nodiscard]] std::span<Entry const> entries() const { return committed_; }

private:
    struct Reducer;

    void add_items(RecordItems const& record) override;

    std::uint64_t hits_ = 0; ///< The hits of the current interval so far.
    std::vector<Entry> current_;
    std::vector<Entry> committed_;
};

} // namespace motifgrep::report
