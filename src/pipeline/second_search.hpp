#pragma once

#include "pipeline/search.hpp"

#include <condition_variable>
#include <deque>
#include <thread>

namespace motifgrep {

/// The search of a file that must keep step with another, as that of the second mates does. It runs a little
/// ahead on threads of its own, but leaves its ordered tasks to the caller. So collectors are still touched
/// by one thread at a time, in an order that does not depend on timing.
class SecondSearch {
public:
    /// With no threads to spare, it takes one that works only while the caller waits.
    SecondSearch(Search& search, std::size_t file, unsigned spare_threads);

    /// Runs the next tasks, and so throws what the search threw. Returns false once there are no more.
    bool advance();

private:
    struct Step {
        std::vector<OrderedQueue::Task> tasks;
        std::size_t bytes = 0;
    };

    void put(std::vector<OrderedQueue::Task> tasks, std::size_t bytes);
    Step take();

    std::size_t byte_limit_;
    std::mutex mutex_;
    std::condition_variable changed_;
    std::deque<Step> steps_;
    std::size_t bytes_ = 0;
    bool is_awaited_ = false;
    bool is_stopped_ = false;
    bool has_ended_ = false; ///< The caller's.
    std::jthread thread_;    ///< Last, so that it is stopped and joined before the rest goes.
};

} // namespace motifgrep
