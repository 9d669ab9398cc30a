#include "pipeline/ordered_queue.hpp"

#include <utility>

namespace motifgrep {
namespace {

constexpr std::size_t byte_limit = std::size_t{8} << 20U;
/// Even a task that holds nothing takes room.
constexpr std::size_t bytes_per_task = 512;

} // namespace

void OrderedQueue::post(Ticket ticket, std::size_t bytes, Task task) {
    Monitor::Lock lock = monitor_.lock();
    bool const has_turn = await_turn_or_room(lock, ticket);
    // To go on would only make more tasks that nobody wants.
    if (is_cancelled_)
        throw StopReading{};
    if (ticket < turn_)
        return;
    Slot& slot = slots_[ticket];
    slot.tasks.push_back(std::move(task));
    slot.bytes += bytes + bytes_per_task;
    bytes_ += bytes + bytes_per_task;
    if (has_turn)
        run_queued(lock);
}

void OrderedQueue::finish(Ticket ticket, bool ends_file) {
    Monitor::Lock lock = monitor_.lock();
    if (ticket < turn_)
        return;
    slots_[ticket].is_finished = true;
    slots_[ticket].ends_file = ends_file;
    if (ticket != turn_)
        return;
    // The thread whose turn it is also serves the finished tickets after it.
    while (!is_cancelled_ && slots_[turn_].is_finished) {
        run_queued(lock);
        advance();
    }
}

void OrderedQueue::cancel(std::exception_ptr const& failure) {
    Monitor::Lock const lock = monitor_.lock();
    // A stop from outside brings no failure, and must write none: it may come while `rethrow_failure` reads.
    if (!std::exchange(is_cancelled_, true) && failure)
        failure_ = failure;
    monitor_.notify();
}

void OrderedQueue::rethrow_failure() const {
    if (failure_)
        std::rethrow_exception(failure_);
}

bool OrderedQueue::await_turn_or_room(Monitor::Lock& lock, Ticket ticket) {
    monitor_.wait(lock, [&] { return is_cancelled_ || !(turn_ < ticket) || bytes_ < byte_limit; });
    return ticket == turn_;
}

void OrderedQueue::run_queued(Monitor::Lock& lock) {
    Slot& slot = slots_[turn_];
    std::vector<Task> tasks = std::exchange(slot.tasks, {});
    std::size_t const bytes = slot.bytes;
    lock.unlock();
    try {
        if (relay_)
            relay_(std::exchange(tasks, {}), bytes);
        for (Task const& task : tasks)
            task();
    } catch (StopReading const&) {
        cancel(nullptr);
        throw;
    } catch (...) {
        // The task may be another thread's, so its failure must not pass for one of this thread's file.
        cancel(std::current_exception());
        throw StopReading{};
    }
    tasks.clear();
    Monitor::acquire(lock);
    bytes_ -= std::exchange(slot.bytes, 0);
}

void OrderedQueue::advance() {
    turn_ = slots_[turn_].ends_file ? Ticket{turn_.file + 1, 0} : Ticket{turn_.file, turn_.chunk + 1};
    for (; !slots_.empty() && slots_.begin()->first < turn_; slots_.erase(slots_.begin()))
        bytes_ -= slots_.begin()->second.bytes;
    monitor_.notify();
}

} // namespace motifgrep
