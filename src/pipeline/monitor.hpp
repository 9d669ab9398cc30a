#pragma once

#include <atomic>
#include <chrono>
#include <condition_variable>
#include <mutex>
#include <thread>
#include <utility>

namespace motifgrep {

/// A mutex and a condition variable, both of which spin a little before they sleep. Most waits are for
/// another thread to finish one stage of one chunk. That takes some tens of microseconds, and so does waking
/// a thread.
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

    /// Has the threads in `wait` test their conditions again. The lock must be held.
    void notify() {
        ++changes_;
        changed_.notify_all();
    }

    /// For threads that have no work, and wait for some that only one of them will take. If it `is_due_soon`,
    /// one of them spins. All others sleep until they are woken, so that threads without work cost nothing.
    template <typename Condition>
    void wait_while_idle(Lock& lock, bool is_due_soon, Condition condition) {
        ++idle_count_;
        while (!condition()) {
            if (!is_due_soon || std::exchange(has_idle_awake_, true)) {
                woken_.wait(lock);
                continue;
            }
            wait(lock, condition);
            has_idle_awake_ = false;
            break;
        }
        --idle_count_;
    }

    /// Whether a thread is in `wait_while_idle`. This and the next two need the lock held.
    [[nodiscard]] bool has_idle() const { return idle_count_ != 0; }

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
    std::condition_variable changed_; ///< For `wait`.
    std::condition_variable woken_;   ///< For the idle threads that do not spin.
    unsigned idle_count_ = 0;
    bool has_idle_awake_ = false;            ///< Whether an idle thread is in `wait`.
    std::atomic<std::uint64_t> changes_ = 0; ///< Counts the calls of `notify`, for those that spin.
};

} // namespace motifgrep
