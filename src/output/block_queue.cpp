#include "output/block_queue.hpp"

#include "output/bgzf_writer.hpp"

namespace motifgrep {

void BlockQueue::add(std::string_view text, Write write) {
    Job job{std::string{text}, std::move(write)};
    {
        std::lock_guard const lock{mutex_};
        jobs_.push_back(std::move(job));
    }
    write_down_to(queue_limit_);
}

void BlockQueue::compress_pending() {
    std::unique_lock lock{mutex_};
    while (compress_next(lock)) {
    }
}

bool BlockQueue::compress_next(std::unique_lock<std::mutex>& lock) {
    if (started_ == jobs_.size())
        return false;
    Job& job = jobs_[started_++];
    lock.unlock();
    try {
        append_bgzf_block(job.block, job.text, level_);
    } catch (...) {
        job.error = std::current_exception();
    }
    lock.lock();
    job.is_done = true;
    done_.notify_one();
    return true;
}

void BlockQueue::write_down_to(std::size_t most) {
    std::unique_lock lock{mutex_};
    while (!jobs_.empty() && (jobs_.front().is_done || jobs_.size() > most)) {
        if (!jobs_.front().is_done) {
            if (!compress_next(lock))
                done_.wait(lock);
            continue;
        }
        Job const job = std::move(jobs_.front());
        jobs_.pop_front();
        --started_;
        lock.unlock();
        if (job.error)
            std::rethrow_exception(job.error);
        job.write(view(job.block));
        lock.lock();
    }
}

} // namespace motifgrep
