#pragma once

#include "pipeline/interval.hpp"
#include "pipeline/ordered_queue.hpp"

#include <deque>
#include <unordered_map>

namespace motifgrep {

/// Lets collectors see one interval after the other, even where intervals overlap and so are open at once.
/// The tasks that are posted for an interval wait here until all earlier intervals have ended.
class IntervalOrder {
public:
    /// Calls `work` with an outbox whose tasks count as those of `intervals`. Any thread may call it.
    void post(Intervals intervals, Outbox& outbox, std::function<void(Outbox&)> const& work);

    /// Drops the tasks that still wait, which happens only if a file has failed.
    void clear();

private:
    /// The waiting tasks of consecutive intervals that were posted together.
    struct Group {
        std::vector<OrderedQueue::Task> tasks;
        bool is_open = true;
    };

    void begin(Interval const& first);
    void add(OrderedQueue::Task task);
    void end(Interval const& last);

    std::deque<Group> groups_;
    /// The groups whose last interval is still open, by that interval's number.
    std::unordered_map<std::size_t, Group*> open_;
    Group* current_ = nullptr;
};

} // namespace motifgrep
