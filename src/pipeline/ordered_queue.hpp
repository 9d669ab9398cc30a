#pragma once

#include "pipeline/monitor.hpp"

#include <exception>
#include <functional>
#include <map>
#include <vector>

namespace motifgrep {

/// A chunk's place in the order of the output.
struct Ticket {
    std::size_t file = 0;
    std::uint64_t chunk = 0;

    bool operator==(Ticket const&) const = default;
    bool operator<(Ticket const& other) const {
        return std::pair{file, chunk} < std::pair{other.file, other.chunk};
    }
};

/// Runs the tasks of all threads one at a time, in the order of their tickets. Tasks that are early wait in a
/// queue; when that weighs too much, their threads wait too.
class OrderedQueue {
public:
    using Task = std::function<void()>;

    /// Takes tasks whose turn has come, to run them elsewhere.
    using Relay = std::function<void(std::vector<Task> tasks, std::size_t bytes)>;

    OrderedQueue(std::size_t first_file, Relay relay) : relay_{std::move(relay)}, turn_{first_file} {}

    /// `bytes` is the bytes that the task holds. Throws `StopReading` once the run has been cancelled.
    void post(Ticket ticket, std::size_t bytes, Task task);

    /// The ticket has no more tasks. If it ends its file, those of the file's later tickets never run.
    void finish(Ticket ticket, bool ends_file);

    /// No task runs after this, and no thread waits. A task that throws cancels too.
    void cancel(std::exception_ptr const& failure);

    /// Throws the failure that came with the first cancellation, if one did.
    void rethrow_failure() const;

private:
    struct Slot {
        std::vector<Task> tasks;
        std::size_t bytes = 0;
        bool is_finished = false;
        bool ends_file = false;
    };

    /// Returns whether it is the ticket's turn; if not, the ticket is dropped or there is room to queue.
    bool await_turn_or_room(Monitor::Lock& lock, Ticket ticket);
    void run_queued(Monitor::Lock& lock);
    void advance();

    Relay relay_;
    Monitor monitor_;
    Ticket turn_;
    std::map<Ticket, Slot> slots_;
    std::size_t bytes_ = 0;
    bool is_cancelled_ = false;
    std::exception_ptr failure_;
};

/// Where the work on one batch leaves what must happen in order.
class Outbox {
public:
    using Post = std::function<void(std::size_t bytes, OrderedQueue::Task task)>;

    explicit Outbox(Post post) : post_{std::move(post)} {}

    /// For work that is itself a task, and so already in order: what it posts runs at once.
    Outbox() : post_{[](std::size_t /*bytes*/, OrderedQueue::Task const& task) { task(); }} {}

    /// `bytes` is the bytes that the task holds.
    void post(std::size_t bytes, OrderedQueue::Task task) { post_(bytes, std::move(task)); }

private:
    Post post_;
};

/// Thrown by a task to end the run early, but well.
struct StopReading {};

} // namespace motifgrep
