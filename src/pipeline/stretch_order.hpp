#pragma once

#include "pipeline/ordered_queue.hpp"
#include "pipeline/stretch.hpp"

#include <deque>
#include <unordered_map>

namespace motifgrep {

/// Lets collectors see one stretch after the other, though several are open at once. What is posted for a
/// stretch waits here until all before it have ended.
class StretchOrder {
public:
    /// On any thread: calls `work` with an outbox for the tasks of these stretches.
    void post(Stretches stretches, Outbox& outbox, std::function<void(Outbox&)> const& work);

    /// Drops what waits, for a file that has failed.
    void clear();

private:
    /// The tasks of some stretches that follow each other.
    struct Turn {
        std::vector<OrderedQueue::Task> tasks;
        bool is_open = true;
    };

    void begin(Stretch const& first);
    void add(OrderedQueue::Task task);
    void end(Stretch const& last);

    std::deque<Turn> turns_;
    std::unordered_map<std::size_t, Turn*> open_; ///< By the number of their last stretch.
    Turn* current_ = nullptr;
};

} // namespace motifgrep
