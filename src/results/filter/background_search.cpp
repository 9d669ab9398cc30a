#include "results/filter/background_search.hpp"

#include <utility>

namespace motifgrep {

BackgroundSearch::BackgroundSearch(Query const& query, Inputs inputs, std::size_t file,
                                   unsigned spare_threads, Observer const& observer, Collector* other)
    : weight_limit_{spare_threads == 0 ? 0 : std::size_t{2} << 20U} {
    inputs.paths = {inputs.paths[file]};
    thread_ = std::jthread{
        [=, this, &query, deferred = deferring(observer, file)](std::stop_token const& stop) mutable {
            std::stop_callback const on_stop{stop, [this] {
                                                 std::lock_guard const lock{mutex_};
                                                 is_stopped_ = true;
                                                 changed_.notify_all();
                                             }};
            inputs.stop = stop;
            try {
                search(query, inputs, {this, other}, deferred, Records::for_rewriting,
                       std::max(spare_threads, 1U));
                put({[this] { has_ended_ = true; }});
            } catch (...) {
                put({[error = std::current_exception()] { std::rethrow_exception(error); }});
            }
        }};
}

MarkedRecord const* BackgroundSearch::next() {
    while (left_.empty() && !has_ended_)
        take().action();
    return left_.empty() ? nullptr : std::exchange(left_, left_.subspan(1)).data();
}

void BackgroundSearch::on_records(std::shared_ptr<MarkedRecords const> const& marked, std::size_t /*file*/) {
    put({[this, marked] { left_ = (current_ = marked)->records; }, marked->weight()});
}

Observer BackgroundSearch::deferring(Observer const& observer, std::size_t file) {
    return {.on_warning =
                [this, &observer](std::string const& text) {
                    put({[&observer, text] { observer.on_warning(text); }});
                },
            .on_file_end =
                [this, &observer, file](FileOutcome outcome) {
                    outcome.file = file;
                    put({[&observer, outcome] { observer.on_file_end(outcome); }});
                },
            .on_progress =
                [this, &observer](std::uint64_t bytes) {
                    put({[&observer, bytes] { observer.on_progress(bytes); }});
                },
            .needs_hit_counts = observer.needs_hit_counts};
}

void BackgroundSearch::put(Step step) {
    std::unique_lock lock{mutex_};
    weight_ += step.weight;
    steps_.push_back(std::move(step));
    is_awaited_ = false;
    changed_.notify_all();
    changed_.wait(lock, [&] { return is_stopped_ || is_awaited_ || weight_ < weight_limit_; });
}

BackgroundSearch::Step BackgroundSearch::take() {
    std::unique_lock lock{mutex_};
    if (steps_.empty()) {
        is_awaited_ = true;
        changed_.notify_all();
        changed_.wait(lock, [&] { return !steps_.empty(); });
    }
    Step step = std::move(steps_.front());
    steps_.pop_front();
    weight_ -= step.weight;
    // Not after each step: to wake a thread takes as long as a batch does.
    if (2 * weight_ < weight_limit_)
        changed_.notify_all();
    return step;
}

} // namespace motifgrep
