#pragma once

#include "pipeline/monitor.hpp"

#include <exception>
#include <functional>
#include <map>
#include <vector>

namespace motifgrep {

/// A chunk's place in the order of the output: by file, and then by chunk.
struct Ticket {
    std::size_t file = 0;
    std::uint64_t chunk = 0;

    bool operator==(Ticket const&) const = default;
    bool operator<(Ticket const& other) const {
        return std::pair{file, chunk} < std::pair{other.file, other.chunk};
    }
};

/// Runs the tasks of all threads one at a time, in the order of their tickets. It has no thread of its own:
/// whichever thread holds the earliest ticket runs them. A task that is posted early is queued. When the
/// queued tasks hold too much memory, a thread that posts another must wait, which keeps memory flat.
class OrderedQueue {
public:
    using Task = std::function<void()>;

    /// If a queue has a relay, it passes the tasks to that, in order, instead of running them.
    using Relay = std::function<void(std::vector<Task> tasks, std::size_t bytes)>;

    OrderedQueue(std::size_t first_file, Relay relay) : relay_{std::move(relay)}, turn_{first_file} {}

    /// `bytes` is the memory that the task holds. Throws `StopReading` once the run has been cancelled.
    void post(Ticket ticket, std::size_t bytes, Task task);

    /// Says that the ticket will post no more. With `ends_file`, the tasks of the file's later tickets are
    /// dropped.
    void finish(Ticket ticket, bool ends_file);

    /// Ends the run: no task runs after this, and no thread waits. A task that throws has the same effect.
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

    /// Waits until the ticket's turn has come or passed, or the queue has room. Returns whether it is its
    /// turn.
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

/// How the code that works on a batch posts tasks. They run later, one at a time, in the order of the input.
class Outbox {
public:
    using Post = std::function<void(std::size_t bytes, OrderedQueue::Task task)>;

    explicit Outbox(Post post) : post_{std::move(post)} {}

    /// An outbox that runs each task at once. It is for code that is itself a task, and so already in order.
    Outbox() : post_{[](std::size_t /*bytes*/, OrderedQueue::Task const& task) { task(); }} {}

    /// `bytes` is the memory that the task holds while it waits.
    void post(std::size_t bytes, OrderedQueue::Task task) { post_(bytes, std::move(task)); }

private:
    Post post_;
};

/// A task throws this to end the run early without an error, as `--max-hits` does.
struct StopReading {};

} // namespace motifgrep
