#include "pipeline/interval_order.hpp"

#include <utility>

namespace motifgrep {

void IntervalOrder::post(Intervals intervals, Outbox& outbox, std::function<void(Outbox&)> const& work) {
    constexpr std::size_t own_bytes = 4 * sizeof(Interval);
    outbox.post(own_bytes, [this, first = intervals.front()] { begin(first); });
    Outbox in_turn{[&](std::size_t bytes, OrderedQueue::Task task) {
        outbox.post(bytes, [this, kept = std::move(task)]() mutable { add(std::move(kept)); });
    }};
    work(in_turn);
    outbox.post(own_bytes, [this, last = intervals.back()] { end(last); });
}

void IntervalOrder::clear() {
    groups_.clear();
    open_.clear();
}

void IntervalOrder::begin(Interval const& first) {
    current_ = first.begins ? &groups_.emplace_back() : open_.extract(first.number).mapped();
}

void IntervalOrder::add(OrderedQueue::Task task) {
    if (current_ == &groups_.front())
        task();
    else
        current_->tasks.push_back(std::move(task));
}

void IntervalOrder::end(Interval const& last) {
    current_->is_open = !last.ends;
    if (current_->is_open)
        open_.emplace(last.number, current_);
    for (; !groups_.empty(); groups_.pop_front()) {
        for (OrderedQueue::Task const& task : std::exchange(groups_.front().tasks, {}))
            task();
        if (groups_.front().is_open)
            break;
    }
}

} // namespace motifgrep
