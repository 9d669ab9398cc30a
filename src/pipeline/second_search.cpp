#include "pipeline/second_search.hpp"

namespace motifgrep {

SecondSearch::SecondSearch(Search& search, std::size_t file, unsigned spare_threads)
    : byte_limit_{spare_threads == 0 ? 0 : std::size_t{2} << 20U} {
    thread_ = std::jthread{[=, this, &search](std::stop_token const& stop) {
        std::stop_callback const on_stop{stop, [this] {
                                             std::lock_guard const lock{mutex_};
                                             is_stopped_ = true;
                                             changed_.notify_all();
                                         }};
        try {
            search.run({{file, file + 1},
                        std::max(spare_threads, 1U),
                        stop,
                        std::bind_front(&SecondSearch::put, this)});
            put({[this] { has_ended_ = true; }}, 0);
        } catch (...) {
            put({[error = std::current_exception()] { std::rethrow_exception(error); }}, 0);
        }
    }};
}

bool SecondSearch::advance() {
    if (has_ended_)
        return false;
    for (OrderedQueue::Task const& task : take().tasks)
        task();
    return true;
}

void SecondSearch::put(std::vector<OrderedQueue::Task> tasks, std::size_t bytes) {
    std::unique_lock lock{mutex_};
    bytes_ += bytes;
    steps_.push_back({std::move(tasks), bytes});
    is_awaited_ = false;
    changed_.notify_all();
    changed_.wait(lock, [&] { return is_stopped_ || is_awaited_ || bytes_ < byte_limit_; });
}

SecondSearch::Step SecondSearch::take() {
    std::unique_lock lock{mutex_};
    if (steps_.empty()) {
        is_awaited_ = true;
        changed_.notify_all();
        changed_.wait(lock, [&] { return !steps_.empty(); });
    }
    Step step = std::move(steps_.front());
    steps_.pop_front();
    bytes_ -= step.bytes;
    // Not after each step: to wake a thread takes as long as a batch does.
    if (2 * bytes_ < byte_limit_)
        changed_.notify_all();
    return step;
}

} // namespace motifgrep
