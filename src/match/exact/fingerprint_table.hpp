#pragma once

#include "match/words.hpp"

#include <algorithm>
#include <array>
#include <bit>
#include <numeric>
#include <vector>

namespace motifgrep {

/// A Bloom filter for well-mixed hashes. The two bits of a hash lie in one word, so that a test is one load.
/// Adding a hash clears its bits rather than sets them, which spares the test a negation.
class HashFilter {
public:
    explicit HashFilter(std::size_t count)
        : words_(std::bit_ceil(std::max(count / hashes_per_word, fewest_words)), ~std::uint64_t{0}),
          shift_{64 - std::countr_zero(words_.size())} {}

    void add(std::uint64_t hash) { words_[hash >> shift_] &= ~bits_of(hash); }
    /// Whether it outgrows the L2 cache, so that it pays to prefetch many words before any is tested.
    [[nodiscard]] bool is_large() const { return words_.size() > std::size_t{128} << 10U; }
    void prefetch(std::uint64_t hash) const { __builtin_prefetch(&words_[hash >> shift_]); }
    [[nodiscard]] bool may_hold(std::uint64_t hash) const {
        return (words_[hash >> shift_] & bits_of(hash)) == 0;
    }

private:
    /// This gives about one false positive in a hundred at worst, and almost none in a small filter.
    static constexpr std::size_t hashes_per_word = 3;
    static constexpr std::size_t fewest_words = 2048;

    /// Pairs of bits, one from each half of a word. To load one is quicker than to make it by shifts.
    static constexpr auto pairs = [] {
        std::array<std::uint64_t, std::size_t{32} * 32> all{};
        for (std::size_t index = 0; index < all.size(); ++index)
            all[index] = (std::uint64_t{1} << (index % 32)) | (std::uint64_t{1} << (32 + index / 32));
        return all;
    }();

    static std::uint64_t bits_of(std::uint64_t hash) { return pairs[(hash >> 28U) % pairs.size()]; }

    Buffer<std::uint64_t> words_;
    int shift_;
};

/// A hash table from fingerprints to the patterns that have them, with a Bloom filter in front. It is built
/// once, so its buckets lie end to end in one array.
class FingerprintTable {
public:
    /// `members` are the indexes of the patterns, and `fingerprint_of` is called with each.
    template <typename Fingerprint>
    FingerprintTable(std::vector<std::uint32_t> const& members, Fingerprint fingerprint_of)
        : filter_{members.size()},
          bounds_(std::bit_ceil(members.size() + 1) + 1, 0),
          shift_{64 - std::countr_zero(bounds_.size() - 1)},
          entries_(members.size()) {
        std::vector<std::uint64_t> hashes;
        hashes.reserve(members.size());
        for (std::uint32_t const member : members)
            hashes.push_back(fingerprint_of(member) * hash_multiplier);
        for (std::uint64_t const hash : hashes) {
            filter_.add(hash);
            ++bounds_[hash >> shift_];
        }
        std::partial_sum(bounds_.begin(), bounds_.end(), bounds_.begin());
        for (std::size_t index = members.size(); index-- > 0;)
            entries_[--bounds_[hashes[index] >> shift_]] = {check_of(hashes[index]), members[index]};
    }

    [[nodiscard]] bool may_hold(std::uint64_t fingerprint) const {
        return filter_.may_hold(fingerprint * hash_multiplier);
    }

    void prefetch(std::uint64_t fingerprint) const {
        __builtin_prefetch(entries_.data() + bounds_[fingerprint * hash_multiplier >> shift_]);
    }

    /// Calls `visit` with each member that has this fingerprint, and rarely with one whose hash collides.
    template <typename Visit>
    void for_each(std::uint64_t fingerprint, Visit visit) const {
        std::uint64_t const hash = fingerprint * hash_multiplier;
        for (std::uint32_t index = bounds_[hash >> shift_]; index < bounds_[(hash >> shift_) + 1]; ++index)
            if (entries_[index].check == check_of(hash))
                visit(entries_[index].member);
    }

private:
    struct Entry {
        std::uint32_t check;
        std::uint32_t member;
    };

    static std::uint32_t check_of(std::uint64_t hash) { return static_cast<std::uint32_t>(hash >> 12U); }

    HashFilter filter_;
    Buffer<std::uint32_t> bounds_;
    int shift_;
    Buffer<Entry> entries_;
};

} // namespace motifgrep
