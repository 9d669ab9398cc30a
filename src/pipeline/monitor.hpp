#pragma once

#include <atomic>
#include <chrono>
#include <condition_variable>
#include <mutex>
#include <thread>
#include <utility>

namespace motifgrep {

/// A mutex with a condition that spins a little before it sleeps. A stage takes some tens of microseconds for
/// a chunk, and waking a sleeping thread takes as long.
class Monitor {
public:
    using Lock = std::unique_lock<std::mutex>;

    [[nodiscard]] Lock lock() {
        Lock lock{mutex_, std::defer_lock};
        acquire(lock);
        return lock;
    }

    static void acquire(Lock& lock) {
        if (!spin_until([&] { return lock.try_lock(); }))
            lock.lock();
    }

    template <typename Condition>
    void wait(Lock& lock, Condition condition) {
        while (!condition()) {
            std::uint64_t const seen = changes_;
            auto const has_changed = [&] { return changes_ != seen; };
            lock.unlock();
            spin_until(has_changed);
            acquire(lock);
            changed_.wait(lock, has_changed);
        }
    }

    /// With the lock held.
    void notify() {
        ++changes_;
        changed_.notify_all();
    }

    /// For threads that wait for the same thing, which one of them will take. Only one spins; the others
    /// sleep until they are called, so that threads which the work cannot use cost nothing.
    template <typename Condition>
    void wait_while_idle(Lock& lock, Condition condition) {
        while (!condition()) {
            if (std::exchange(has_idle_awake_, true)) {
                woken_.wait(lock);
                continue;
            }
            wait(lock, condition);
            has_idle_awake_ = false;
            return;
        }
    }

    [[nodiscard]] bool has_idle_awake() const { return has_idle_awake_; }

    void wake_one_idle() {
        notify();
        if (!has_idle_awake_)
            woken_.notify_one();
    }

    void wake_all_idle() {
        notify();
        woken_.notify_all();
    }

private:
    template <typename Condition>
    static bool spin_until(Condition condition) {
        if (condition())
            return true;
        constexpr std::chrono::microseconds patience{200};
        for (auto const end = std::chrono::steady_clock::now() + patience;
             std::chrono::steady_clock::now() < end;) {
            // With more threads than CPUs, the one that is waited for may need this one.
            std::this_thread::yield();
            if (condition())
                return true;
        }
        return false;
    }

    std::mutex mutex_;
    std::condition_variable changed_;
    std::condition_variable woken_;
    bool has_idle_awake_ = false;
    std::atomic<std::uint64_t> changes_ = 0;
};

} // namespace motifgrep
