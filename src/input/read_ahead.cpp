#include "input/read_ahead.hpp"

#include "support/fault.hpp"

namespace motifgrep {

ReadAhead::ReadAhead(Read read, std::size_t limit)
    : thread_{[this, source = std::move(read), limit] { fill(source, limit); }} {}

ReadAhead::~ReadAhead() {
    std::lock_guard const lock{mutex_};
    is_closing_ = true;
    changed_.notify_all();
}

void ReadAhead::fill(Read const& read, std::size_t limit) {
    try {
        Bytes block(std::size_t{256} << 10U);
        while (std::size_t const count = read(block, &is_closing_)) {
            std::unique_lock lock{mutex_};
            bytes_.insert(bytes_.end(), block.data(), block.data() + count);
            changed_.notify_all();
            changed_.wait(lock, [&] { return is_closing_ || bytes_.size() < limit; });
            if (is_closing_)
                return;
        }
    } catch (...) {
        failure_ = std::current_exception();
    }
    std::lock_guard const lock{mutex_};
    has_ended_ = true;
    changed_.notify_all();
}

std::size_t ReadAhead::take(std::span<char> target, std::atomic<bool> const* cancelled) {
    using namespace std::chrono_literals;
    std::unique_lock lock{mutex_};
    while (!changed_.wait_until(lock, std::chrono::system_clock::now() + 50ms,
                                [&] { return has_ended_ || !bytes_.empty(); }))
        if (cancelled != nullptr && *cancelled)
            throw Fault("reading was cancelled");
    if (bytes_.empty() && failure_)
        std::rethrow_exception(failure_);
    auto const count = static_cast<std::ptrdiff_t>(std::min(target.size(), bytes_.size()));
    std::copy(bytes_.begin(), bytes_.begin() + count, target.data());
    bytes_.erase(bytes_.begin(), bytes_.begin() + count);
    changed_.notify_all();
    return static_cast<std::size_t>(count);
}

} // namespace motifgrep
