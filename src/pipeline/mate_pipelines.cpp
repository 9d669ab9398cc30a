#include "pipeline/mate_pipelines.hpp"

#include <fmt/format.h>

#include <condition_variable>
#include <deque>
#include <thread>

namespace motifgrep {
namespace {

/// A pipeline that runs a little ahead on threads of its own, but leaves its ordered tasks to the caller. So
/// collectors are still touched by one thread at a time, in an order that does not depend on timing.
class BackgroundPipeline {
public:
    /// With no threads to spare, it starts one that works only while the caller waits.
    BackgroundPipeline(Inputs const& inputs, std::size_t file, unsigned spare_threads, Stages const& stages)
        : byte_limit_{spare_threads == 0 ? 0 : std::size_t{2} << 20U} {
        thread_ = std::jthread{[=, this, &inputs, &stages](std::stop_token const& stop) {
            std::stop_callback const on_stop{stop, std::bind_front(&BackgroundPipeline::stop_waiting, this)};
            try {
                run_pipeline(inputs,
                             {{file, file + 1},
                              std::max(spare_threads, 1U),
                              stop,
                              std::bind_front(&BackgroundPipeline::put, this)},
                             stages);
                put({[this] { has_ended_ = true; }}, 0);
            } catch (...) {
                put({[error = std::current_exception()] { std::rethrow_exception(error); }}, 0);
            }
        }};
    }

    /// Runs the next task, and so throws what the pipeline threw. Returns false once there are no more.
    bool run_next_task() {
        if (has_ended_)
            return false;
        for (; next_task_ == taken_.size(); next_task_ = 0)
            taken_ = take();
        taken_[next_task_++]();
        return true;
    }

private:
    struct Message {
        std::vector<OrderedQueue::Task> tasks;
        std::size_t bytes = 0;
    };

    void put(std::vector<OrderedQueue::Task> tasks, std::size_t bytes) {
        std::unique_lock lock{mutex_};
        bytes_ += bytes;
        messages_.push_back({std::move(tasks), bytes});
        is_awaited_ = false;
        changed_.notify_all();
        changed_.wait(lock, [&] { return is_stopped_ || is_awaited_ || bytes_ < byte_limit_; });
    }

    std::vector<OrderedQueue::Task> take() {
        std::unique_lock lock{mutex_};
        if (messages_.empty()) {
            is_awaited_ = true;
            changed_.notify_all();
            changed_.wait(lock, [&] { return !messages_.empty(); });
        }
        Message message = std::move(messages_.front());
        messages_.pop_front();
        bytes_ -= message.bytes;
        // The other thread is not woken for each message: that takes as long as a batch does.
        if (2 * bytes_ < byte_limit_)
            changed_.notify_all();
        return std::move(message.tasks);
    }

    void stop_waiting() {
        std::lock_guard const lock{mutex_};
        is_stopped_ = true;
        changed_.notify_all();
    }

    // Only the caller uses these.
    std::vector<OrderedQueue::Task> taken_;
    std::size_t next_task_ = 0;
    bool has_ended_ = false;

    std::size_t byte_limit_;
    std::mutex mutex_;
    std::condition_variable changed_;
    std::deque<Message> messages_;
    std::size_t bytes_ = 0;
    bool is_awaited_ = false;
    bool is_stopped_ = false;
    std::jthread thread_; ///< Last, so that it is stopped and joined before the rest is destroyed.
};

/// The same stages, but they call `on_count` after the tasks of each batch, with the number of records that
/// its file has had so far. A batch's tasks are posted as one, since each that the background pipeline hands
/// over may cost a switch of threads.
Stages counting_records(Stages stages, std::function<void(std::uint64_t records)> const& on_count) {
    stages.make_worker = [make_worker = stages.make_worker, on_count] {
        return [worker = make_worker(), &on_count](Batch const& batch, Outbox& outbox) {
            std::vector<OrderedQueue::Task> tasks;
            std::size_t all_bytes = 0;
            Outbox gathering{[&](std::size_t bytes, OrderedQueue::Task task) {
                all_bytes += bytes;
                tasks.push_back(std::move(task));
            }};
            worker(batch, gathering);
            outbox.post(all_bytes, [&on_count, all = std::move(tasks),
                                    records = batch.first_record + batch.pieces.size()] {
                for (OrderedQueue::Task const& task : all)
                    task();
                on_count(records);
            });
        };
    };
    return stages;
}

} // namespace

void run_mate_pipelines(Inputs const& inputs, std::size_t first_file, std::size_t second_file,
                        unsigned threads, Stages const& stages) {
    auto const report_short_file = [&](std::size_t file, std::uint64_t records, std::size_t longer) {
        stages.on_file_error(file, std::make_exception_ptr(InputError(fmt::format(
                                       "{}: it ends after record {}, but its mate file {} has more",
                                       inputs.files[file].shown(), records, inputs.files[longer].shown()))));
    };
    std::uint64_t second_mates = 0;
    Stages const second_stages =
        counting_records(stages, [&](std::uint64_t records) { second_mates = records; });
    BackgroundPipeline second{inputs, second_file, threads / 2, second_stages};
    auto const has_second_mates = [&](std::uint64_t count) {
        while (second_mates < count && second.run_next_task()) {
        }
        return second_mates >= count;
    };
    Stages first_stages = counting_records(stages, [&](std::uint64_t records) {
        if (!has_second_mates(records))
            report_short_file(second_file, second_mates, first_file);
    });
    first_stages.on_file_end = [&](std::size_t file, FileSummary const& summary) {
        stages.on_file_end(file, summary);
        if (has_second_mates(summary.records + 1))
            report_short_file(first_file, summary.records, second_file);
    };
    run_pipeline(inputs, {{first_file, first_file + 1}, threads - threads / 2, inputs.stop}, first_stages);
}

} // namespace motifgrep
