#include "output/bgzf_writer.hpp"

#include "input/compression/bgzf.hpp"

namespace motifgrep {
namespace {

constexpr std::string_view empty_deflate_stream{"\x03\0", 2};

template <typename Word>
void append_word(Bytes& output, Word word) {
    std::memcpy(grow(output, sizeof word), &word, sizeof word);
}

} // namespace

void append_bgzf_block(Bytes& output, std::string_view text, CompressionLevel level) {
    constexpr std::size_t room = bgzf_block_limit - bgzf_header_size - bgzf_trailer_size;
    std::size_t const begin = output.size();
    append(output, bgzf_header);
    grow(output, 2);
    // Readers know the end marker by its exact bytes, whichever library we compress with.
    if (text.empty())
        append(output, empty_deflate_stream);
    else
        output.resize(begin + bgzf_header_size + deflate_block(text, {grow(output, room), room}, level));
    append_word(output, gzip_checksum(text));
    append_word(output, static_cast<std::uint32_t>(text.size()));
    auto const size_less_one = static_cast<std::uint16_t>(output.size() - begin - 1);
    std::memcpy(&output[begin + bgzf_header.size()], &size_less_one, sizeof size_less_one);
}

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
