#pragma once

#include "support/buffer.hpp"

#include <condition_variable>
#include <deque>
#include <functional>
#include <mutex>
#include <span>
#include <thread>

namespace motifgrep {

/// Copies a pipe into memory on a thread of its own, up to a limit. Without it, a program that writes two
/// pipes for us could block on one that is full, while we wait for data on the other.
class ReadAhead {
public:
    /// Fills some of its target, or returns 0 at the end. It must give up when its flag is set.
    using Read = std::function<std::size_t(std::span<char>, std::atomic<bool> const*)>;

    ReadAhead(Read read, std::size_t limit);
    ReadAhead(ReadAhead const&) = delete;
    ReadAhead& operator=(ReadAhead const&) = delete;
    ~ReadAhead();

    /// Fills some of `target` with what has been read, or returns 0 at the end. Throws what `Read` threw.
    std::size_t take(std::span<char> target, std::atomic<bool> const* cancelled);

private:
    void fill(Read const& read, std::size_t limit);

    std::mutex mutex_;
    std::condition_variable changed_;
    std::deque<char> bytes_;
    bool has_ended_ = false;
    std::exception_ptr failure_;
    std::atomic<bool> is_closing_ = false;
    std::jthread thread_;
};

} // namespace motifgrep
