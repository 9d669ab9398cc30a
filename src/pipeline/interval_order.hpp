#pragma once

#include "pipeline/interval.hpp"
#include "pipeline/ordered_queue.hpp"

#include <deque>
#include <unordered_map>

namespace motifgrep {

/// Lets collectors see one interval after the other, though several are open at once. What is posted for a
/// interval waits here until all before it have ended.
class IntervalOrder {
public:
    /// On any thread: calls `work` with an outbox for the tasks of these intervals.
    void post(Intervals intervals, Outbox& outbox, std::function<void(Outbox&)> const& work);

    /// Drops what waits, for a file that has failed.
    void clear();

private:
    /// The tasks of some intervals that follow each other.
    struct Group {
        std::vector<OrderedQueue::Task> tasks;
        bool is_open = true;
    };

    void begin(Interval const& first);
    void add(OrderedQueue::Task task);
    void end(Interval const& last);

    std::deque<Group> groups_;
    std::unordered_map<std::size_t, Group*> open_; ///< By the number of their last interval.
    Group* current_ = nullptr;
};

} // namespace motifgrep
