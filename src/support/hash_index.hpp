#pragma once

#include "support/buffer.hpp"

#include <bit>
#include <cstdint>
#include <optional>
#include <utility>

namespace motifgrep {

/// An open-addressing hash table that numbers distinct keys in the order in which they are added. The caller
/// stores the keys, and `is_it(number)` tells whether that key is the one sought. Unlike a standard map it
/// allocates nothing for each key, and its slots can be prefetched.
class HashIndex {
public:
    /// How many keys ahead of its use a slot should be prefetched.
    static constexpr std::size_t look_ahead = 8;

    explicit HashIndex(std::size_t expected = 0) : slots_(std::bit_ceil(2 * expected + 2)) {}

    void prefetch(std::uint32_t hash) const { __builtin_prefetch(&slots_[hash & (slots_.size() - 1)]); }

    template <typename IsIt>
    [[nodiscard]] std::optional<std::uint32_t> find(std::uint32_t hash, IsIt is_it) const {
        std::uint32_t const number = slots_[place_of(hash, is_it)].number;
        return number == none ? std::nullopt : std::optional{number};
    }

    /// Returns the key's number. A new key gets the next one.
    template <typename IsIt>
    std::uint32_t add(std::uint32_t hash, IsIt is_it) {
        if (2 * std::size_t{size_} >= slots_.size())
            for (Slot const slot : std::exchange(slots_, Buffer<Slot>(2 * slots_.size())))
                if (slot.number != none)
                    slots_[place_of(slot.hash, [](std::uint32_t /*number*/) { return false; })] = slot;
        Slot& slot = slots_[place_of(hash, is_it)];
        if (slot.number == none)
            slot = {hash, size_++};
        return slot.number;
    }

private:
    static constexpr std::uint32_t none = UINT32_MAX;

    /// A slot keeps the hash, which spares most comparisons with keys, as those are seldom in the cache.
    struct Slot {
        std::uint32_t hash = 0;
        std::uint32_t number = none;
    };

    /// The slot that holds the key, or else the free one where it belongs.
    template <typename IsIt>
    [[nodiscard]] std::size_t place_of(std::uint32_t hash, IsIt is_it) const {
        for (std::size_t place = hash;; ++place) {
            place &= slots_.size() - 1;
            Slot const slot = slots_[place];
            if (slot.number == none || (slot.hash == hash && is_it(slot.number)))
                return place;
        }
    }

    Buffer<Slot> slots_;
    std::uint32_t size_ = 0;
};

} // namespace motifgrep
