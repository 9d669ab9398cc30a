#pragma once

#include "input/batch.hpp"
#include "pipeline/ordered_queue.hpp"

namespace motifgrep {

/// Limits the letters in all batches that are being searched at once. Some searches need whole records, and
/// each thread would otherwise hold a chromosome. The pipeline's mutex guards it.
class MemoryBudget {
public:
    /// Whether this ticket may fill its batch. Later tickets do not count, as they may be waiting for this
    /// one.
    [[nodiscard]] bool has_room(Ticket ticket) const {
        std::size_t letters = 0;
        for (auto each = letters_.begin(); each != letters_.end() && each->first < ticket; ++each)
            letters += each->second;
        return letters <= most_letters;
    }

    void take(Ticket ticket, Batch const& batch) { letters_.emplace(ticket, batch.letters.size()); }

    /// Frees the batch if it is large. The caller must not hold the lock.
    void release(Ticket ticket, Batch& batch, Monitor& monitor) {
        if (batch.letters.capacity() > most_kept_letters)
            batch = {};
        Monitor::Lock const lock = monitor.lock();
        if (letters_.erase(ticket) != 0)
            monitor.notify();
    }

private:
    static constexpr std::size_t most_letters = std::size_t{16} << 20U;
    static constexpr std::size_t most_kept_letters = std::size_t{1} << 19U;

    std::map<Ticket, std::size_t> letters_;
};

} // namespace motifgrep
