#pragma once

#include "results/filter/marked_records.hpp"

#include <condition_variable>
#include <deque>
#include <thread>

namespace motifgrep {

/// The search of a file that must keep step with another. It runs on threads of its own, a little ahead of
/// the caller, who takes its records one at a time. Its warnings, progress and errors wait in line with the
/// records, so they too come on the caller's thread, in an order that does not depend on timing.
class BackgroundSearch final : private MarkedRecordCollector {
public:
    /// Searches `inputs.paths[file]`; `other`, unless null, collects its hits too. With no threads to spare,
    /// it takes one that works only while the caller waits.
    BackgroundSearch(Query const& query, Inputs inputs, std::size_t file, unsigned spare_threads,
                     Observer const& observer, Collector* other);

    /// Null after the last. A record is valid until the next call. Throws what the search threw.
    MarkedRecord const* next();

private:
    struct Step {
        std::function<void()> action;
        std::size_t weight = 0;
    };

    void on_records(std::shared_ptr<MarkedRecords const> const& marked, std::size_t file) override;
    Observer deferring(Observer const& observer, std::size_t file);
    void put(Step step);
    Step take();

    std::size_t weight_limit_;
    std::mutex mutex_;
    std::condition_variable changed_;
    std::deque<Step> steps_;
    std::size_t weight_ = 0;
    bool is_awaited_ = false;
    bool is_stopped_ = false;

    // The caller's.
    std::shared_ptr<MarkedRecords const> current_;
    std::span<MarkedRecord const> left_;
    bool has_ended_ = false;

    std::jthread thread_; ///< Last, so that it is stopped and joined before the rest goes.
};

} // namespace motifgrep
