#pragma once

#include "match/approximate/tile.hpp"

#include <array>
#include <numeric>

// Tables of neighbours. Instead of trying each pattern at each start, list once every short word of DNA that
// is within a few errors of a part of any pattern, and look the text's words up. The time then hardly depends
// on the number of patterns, but the memory does, so it has a limit.
namespace motifgrep {

/// The most entries in all tables of one matcher together, which take 96 MiB.
inline constexpr double neighbour_entry_limit = 24 << 20;
/// A table has a slot for every possible word, which at this length takes 16 MiB.
inline constexpr std::size_t longest_word = 11;

/// Up to 32 bases as two words: the low bit of each one's code, and the high bit.
struct PackedBases {
    std::uint32_t low = 0;
    std::uint32_t high = 0;

    void set(std::size_t position, unsigned base) {
        low |= (base & 1U) << position;
        high |= (base >> 1U) << position;
    }

    /// The `length` bases from `offset` on, as the index of a table's slot.
    [[nodiscard]] std::uint32_t word(std::size_t offset, std::size_t length) const {
        std::uint32_t const mask = (1U << length) - 1;
        return (low >> offset & mask) | (high >> offset & mask) << length;
    }
};

/// Reads packed bases from a tile's planes. An ambiguous letter is taken for one of its bases, and an invalid
/// one for some base; under strict matching that loses no hit.
class BaseReader {
public:
    BaseReader() = default;
    BaseReader(PlaneMap& plane_map, std::size_t offset);

    [[nodiscard]] PackedBases at(Tile const& tile, std::size_t start) const {
        return {static_cast<std::uint32_t>(tile.bits(low_, start)),
                static_cast<std::uint32_t>(tile.bits(high_, start))};
    }

private:
    PlaneOffset low_{};
    PlaneOffset high_{};
};

/// Maps each DNA word of one length to a list of numbers: the motifs or parts that have it as a neighbour.
class WordTable {
public:
    /// `for_each_entry` calls its argument with each word and number, and is called twice.
    template <typename ForEachEntry>
    WordTable(std::size_t length, ForEachEntry for_each_entry)
        : length_{length}, is_used_(slot_count() / 64 + 1, 0), bounds_(slot_count() + 1, 0) {
        for_each_entry([&](std::uint32_t word, std::uint32_t /*number*/) { ++bounds_[word]; });
        for (std::size_t word = 0; word < slot_count(); ++word)
            is_used_[word / 64] |= std::uint64_t{bounds_[word] != 0 ? 1U : 0U} << (word % 64);
        std::partial_sum(bounds_.begin(), bounds_.end(), bounds_.begin());
        numbers_.resize(bounds_.back());
        for_each_entry([&](std::uint32_t word, std::uint32_t number) { numbers_[--bounds_[word]] = number; });
    }

    [[nodiscard]] std::size_t length() const { return length_; }

    /// For each index below `count` whose word, `word_at(index)`, has a list, calls `visit` with both. The
    /// table is too large for the cache, so each kind of load is made for many words before any is awaited.
    /// That goes for `items` too, the array that the numbers are indexes of.
    template <typename WordAt, typename Item, typename Visit>
    void look_up(std::size_t count, WordAt word_at, Item const* items, Visit visit) const {
        struct Found {
            std::uint32_t index;
            std::uint32_t begin; ///< The word, until its list is known.
            std::uint32_t end;
        };
        constexpr std::size_t at_once = 128;
        std::array<Found, at_once> found; // NOLINT(*-member-init): filled before it is read.
        for (std::size_t index = 0; index < count;) {
            std::size_t size = 0;
            for (; index < count && size < at_once; ++index) {
                std::uint32_t const word = word_at(index);
                found[size].index = static_cast<std::uint32_t>(index);
                found[size].begin = word;
                size += is_used_[word / 64] >> (word % 64) & 1U;
            }
            for (Found& each : std::span{found}.first(size)) {
                each = {each.index, bounds_[each.begin], bounds_[each.begin + 1]};
                __builtin_prefetch(&numbers_[each.begin]);
                __builtin_prefetch(&numbers_[each.end - 1]);
            }
            for (Found const& each : std::span{found}.first(size)) {
                __builtin_prefetch(&items[numbers_[each.begin]]);
                __builtin_prefetch(&items[numbers_[each.end - 1]]);
            }
            for (Found const& each : std::span{found}.first(size))
                visit(each.index, std::span{&numbers_[each.begin], each.end - each.begin});
        }
    }

private:
    [[nodiscard]] std::size_t slot_count() const { return std::size_t{1} << (2 * length_); }

    std::size_t length_;
    Buffer<std::uint64_t> is_used_;
    Buffer<std::uint32_t> bounds_;
    Buffer<std::uint32_t> numbers_;
};

/// The estimated cycles for each letter of a text, building the table included. A word is looked up at the
/// share `site_chance` of the starts, and each number in its list costs `cycles_per_number`.
double cycles_for_table(std::size_t length, double entries, double site_chance, double cycles_per_number);

} // namespace motifgrep
