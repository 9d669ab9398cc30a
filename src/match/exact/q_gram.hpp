#pragma once

#include "match/exact/fingerprint_table.hpp"
#include "match/matcher.hpp"

namespace motifgrep {

inline constexpr std::size_t longest_key = 64;

/// How the text is sampled for a set of literals. A literal's key is its first `key_size` letters, and the
/// filter holds the first `stride` q-grams of each key. So it is enough to test every `stride`-th q-gram of
/// the text.
struct Sampling {
    std::size_t key_size = 0;
    std::size_t gram_size = 0;
    std::size_t stride = 0;
    double cycles_per_letter = 0;
};

Sampling best_sampling(std::size_t key_size, std::size_t count, double variety);

/// Literals of about the same length, which share one pass over the text.
struct LiteralClass {
    Sampling sampling;
    std::vector<std::uint32_t> members;
};

/// Sorts literals into few classes, each with the sampling that should cost least.
std::vector<LiteralClass> classify(Literals const& literals, double variety);

/// The matcher for large sets of literals. It tests a sample of the text's q-grams against a Bloom filter.
/// Around each that passes, it looks up keys in a hash table, and compares the literals that have them.
template <typename Letters, typename Counter>
class QGram final : public Matcher {
public:
    explicit QGram(Literals literals) : literals_{std::move(literals)} {
        for (LiteralClass const& each : classify(literals_, Letters::variety)) {
            Sampling const& sampling = each.sampling;
            GramHash const hash{sampling.gram_size};
            HashFilter grams{each.members.size() * sampling.stride};
            for (std::uint32_t const member : each.members)
                for (std::size_t offset = 0; offset < sampling.stride; ++offset)
                    grams.add(hash(&literals_[member][offset]));
            auto const key_of = [&](std::uint32_t member) {
                return key_at(literals_[member].data(), sampling.key_size);
            };
            indexes_.push_back({sampling, std::move(grams), FingerprintTable{each.members, key_of}});
        }
    }

    void find(Codes text, MatchSink& matches) const override {
        std::array<std::uint32_t, samples_at_once> passed{};
        for (Index const& index : indexes_) {
            std::size_t const stride = index.sampling.stride;
            GramHash const hash{index.sampling.gram_size};
            std::size_t const end = text.size() + 1 - std::min(index.sampling.gram_size, text.size() + 1);
            for (std::size_t sample = stride - 1; sample < end;) {
                std::size_t const stop = std::min(end, sample + samples_at_once * stride);
                for (std::size_t ahead = sample; index.grams.is_large() && ahead < stop; ahead += stride)
                    index.grams.prefetch(hash(text.data() + ahead));
                // With no branch on the filter, its loads overlap.
                std::size_t count = 0;
                for (; sample < stop; sample += stride) {
                    Counter::count();
                    passed[count] = static_cast<std::uint32_t>(sample);
                    count += index.grams.may_hold(hash(text.data() + sample)) ? 1U : 0U;
                }
                if (count != 0)
                    try_starts(text, std::span{passed}.first(count), index, matches);
            }
        }
    }

private:
    static constexpr std::size_t samples_at_once = 256;

    struct Index {
        Sampling sampling;
        HashFilter grams;
        FingerprintTable keys;
    };

    /// Hashes a q-gram of up to 16 codes.
    class GramHash {
    public:
        explicit GramHash(std::size_t size)
            : first_{first_codes(size)}, second_{first_codes(size - std::min(size, word_size))} {}

        std::uint64_t operator()(Code const* gram) const {
            std::uint64_t const word = (load<std::uint64_t>(gram) & first_) ^
                                       std::rotl(load<std::uint64_t>(gram + word_size) & second_, 4);
            return (word ^ (word >> 30U)) * hash_multiplier;
        }

    private:
        std::uint64_t first_;
        std::uint64_t second_;
    };

    static std::uint64_t key_at(Code const* codes, std::size_t size) {
        std::uint64_t key = 0;
        for (std::size_t done = 0; done < size; done += word_size)
            key = std::rotl(
                (key ^ (load<std::uint64_t>(codes + done) & first_codes(size - done))) * hash_multiplier, 32);
        return key;
    }

    /// Verifies the starts that the passing samples leave. Each stage loads from a table that may be too
    /// large for the cache, so it is done for all starts before the next, and the loads overlap.
    void try_starts(Codes text, std::span<std::uint32_t const> last_starts, Index const& index,
                    MatchSink& matches) const {
        thread_local std::vector<std::pair<std::size_t, std::uint64_t>> keys;
        thread_local std::vector<std::pair<std::size_t, std::uint32_t>> members;
        Sampling const sampling = index.sampling;
        keys.resize(std::max(keys.size(), samples_at_once * sampling.stride));
        auto* next = keys.data();
        for (std::uint32_t const last_start : last_starts) {
            for (std::size_t start = last_start + 1 - sampling.stride; start <= last_start; ++start) {
                Counter::count();
                std::uint64_t const key = key_at(&text[start], sampling.key_size);
                *next = {start, key};
                next += index.keys.may_hold(key) ? 1 : 0;
            }
        }
        std::span const held{keys.data(), next};
        for (auto const& each : held)
            index.keys.prefetch(each.second);
        members.clear();
        for (auto const& each : held)
            index.keys.for_each(each.second,
                                [&](std::uint32_t member) { members.emplace_back(each.first, member); });
        for (auto const& each : members)
            literals_.prefetch(each.second);
        for (auto const& [start, member] : members) {
            Codes const literal = literals_[member];
            if (start + literal.size() <= text.size() && matches_at<Counter>(&text[start], literal))
                matches.add(start, literal.size(), literals_.id(member));
        }
    }

    Literals literals_;
    std::vector<Index> indexes_;
};

} // namespace motifgrep
