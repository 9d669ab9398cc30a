#pragma once

#include "support/fork_guard.hpp"

#include <motifgrep/options.hpp>

#include <array>
#include <atomic>
#include <mutex>
#include <optional>

namespace motifgrep {

/// What a query makes for each alphabet that turns up, on the thread that first meets it.
template <typename Value>
class ByAlphabet {
public:
    template <typename Make>
    Value const& get(Alphabet alphabet, Make make) const {
        Slot& slot = slots_.at(static_cast<std::size_t>(alphabet));
        if (!slot.is_made) {
            ForkGuard const guard;
            std::lock_guard const lock{mutex_};
            if (!slot.is_made)
                slot.value.emplace(make());
            slot.is_made = true;
        }
        return *slot.value;
    }

private:
    struct Slot {
        std::optional<Value> value;
        std::atomic<bool> is_made = false;
    };

    mutable std::mutex mutex_;
    mutable std::array<Slot, static_cast<std::size_t>(Alphabet::text) + 1> slots_;
};

} // namespace motifgrep
