#pragma once

#include "results/count_table.hpp"
#include "support/hash_index.hpp"

#include <deque>

namespace motifgrep {

/// Counts how often each distinct string occurs, in each file and in all, and writes that as a table. The
/// strings are the matches of `count --by match`, which are counted apart for each pattern, or the names of
/// `names`.
class StringTally {
public:
    /// One string, as a place in a text that comes with it. The searching threads make the keys, so that the
    /// thread that counts need not hash.
    struct Key {
        Key(std::string_view text, Range range, std::uint32_t of_pattern)
            : place{range},
              pattern{of_pattern},
              hash{static_cast<std::uint32_t>(std::hash<std::string_view>{}(string_in(text)) + of_pattern)} {}

        [[nodiscard]] std::string_view string_in(std::string_view text) const {
            return text.substr(place.begin, place.size());
        }

        Range place;
        std::uint32_t pattern;
        std::uint32_t hash;
    };

    struct Counts {
        std::uint64_t hits = 0;
        std::uint64_t records = 0;
        std::uint64_t plus = 0;
        std::uint64_t minus = 0;
    };

    struct Entry {
        std::string string; ///< A short one lies inside the entry, which spares a cache miss.
        std::uint32_t pattern;
        std::uint32_t number;          ///< How many other strings were seen before this one.
        std::uint64_t last_record = 0; ///< For the caller, to count each record only once.
        Counts in_file;
        Counts total;
    };

    /// Fills in the cells of a row that say what was counted.
    using Describe = std::function<void(Entry const&, Row&)>;

    StringTally(CountTable table, Describe describe)
        : table_{std::move(table)}, describe_{std::move(describe)} {}

    /// Adds one to the `hits` of a string in the current file. The other counts are left to the caller.
    Entry& add(Key const& key, std::string_view text) {
        std::string_view const string = key.string_in(text);
        std::uint32_t const number = index_.add(key.hash, [&](std::uint32_t other) {
            return entries_[other].pattern == key.pattern && entries_[other].string == string;
        });
        Entry& entry = number < entries_.size()
                           ? entries_[number]
                           : entries_.emplace_back(Entry{std::string{string}, key.pattern, number});
        if (entry.in_file.hits++ == 0)
            in_file_.push_back(&entry);
        return entry;
    }

    /// Call it before each `add`, with the keys that are still to come. Among a million strings, cache misses
    /// for a slot and then for its entry would be most of the work. It must be inlined, as g++ drops calls to
    /// a function that only prefetches.
    template <std::derived_from<Key> Item>
    [[gnu::always_inline]] void prefetch(std::span<Item const> coming) const {
        constexpr std::size_t distance = HashIndex::look_ahead;
        if (coming.size() <= 2 * distance)
            return;
        index_.prefetch(coming[2 * distance].hash);
        if (auto const likely =
                index_.find(coming[distance].hash, [](std::uint32_t /*number*/) { return true; })) {
            __builtin_prefetch(&entries_[*likely].string);
            __builtin_prefetch(&entries_[*likely].in_file.minus);
        }
    }

    // The collector that owns the tally passes on these calls.
    void commit_file(Input const& input);
    void clear_file();
    void end_search();

    /// After `end_search`: the strings by pattern, then the commonest first, then in alphabetical order.
    [[nodiscard]] std::span<Entry const* const> ranking() const { return ranking_; }

private:
    [[nodiscard]] Row row_for(Entry const& entry, Counts const& counts) const;

    CountTable table_;
    Describe describe_;
    std::deque<Entry> entries_; ///< By their number.
    HashIndex index_;
    std::vector<Entry*> in_file_; ///< Those that the current file has.
    std::vector<Entry const*> ranking_;
};

} // namespace motifgrep
