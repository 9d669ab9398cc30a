#include "match/approximate/bit_planes.hpp"

#include <array>

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "match/approximate/bit_planes.cpp"
#include <hwy/foreach_target.h>

#include "support/lanes.hpp"

HWY_BEFORE_NAMESPACE();
namespace motifgrep::HWY_NAMESPACE {

using WordLanes = simd::CappedTag<std::uint64_t, words_per_block / 2>;
using WordVector = simd::Vec<WordLanes>;
constexpr WordLanes word_lanes;
constexpr std::size_t word_count = simd::MaxLanes(word_lanes);

template <typename Misses>
HWY_INLINE void fill_words(Codes text, std::uint64_t* plane, Misses misses) {
    for (std::size_t position = 0; position < text.size(); position += letters_per_word) {
        std::uint64_t word = 0;
        for (std::size_t lane = 0; lane < letters_per_word; lane += lane_count)
            word |= bits_of(misses(load_bytes(text.data() + position + lane))) << lane;
        *plane++ = word;
    }
}

void fill_plane_kernel(Alphabet alphabet, CodeSet set, Codes text, std::uint64_t* plane) {
    if (alphabet == Alphabet::text || std::has_single_bit(set)) {
        ByteVector const code = repeat(alphabet == Alphabet::text ? static_cast<Code>(set)
                                                                  : static_cast<Code>(std::countr_zero(set)));
        fill_words(text, plane, [=](ByteVector codes) HWY_ATTR { return simd::Ne(codes, code); });
        return;
    }
    std::array<std::uint8_t, 32> table{};
    for (std::size_t code = 0; code < table.size(); ++code)
        table[code] = (set >> code) & 1U;
    if (alphabet == Alphabet::dna)
        fill_words(text, plane, [&](ByteVector codes) HWY_ATTR {
            return simd::Eq(look_up_16(table.data(), codes), repeat(0));
        });
    else
        fill_words(text, plane, [&](ByteVector codes) HWY_ATTR {
            return simd::Eq(look_up_32(table.data(), codes), repeat(0));
        });
}

/// Loads a vector of a plane's bits, beginning at `bit` of the first word.
HWY_INLINE WordVector load_bits(std::uint64_t const* words, std::uint32_t bit) {
    // With no shift both halves are the same word, which avoids a shift by 64.
    auto const shift = static_cast<int>(bit);
    return simd::Or(simd::ShiftRightSame(simd::LoadU(word_lanes, words), shift),
                    simd::ShiftLeftSame(simd::LoadU(word_lanes, words + (bit != 0 ? 1 : 0)), -shift & 63));
}

/// The loop that the filters share. `test` gets the index of a word and fills two vectors of starts from
/// there on. It takes two at a time so that they share the cost of reading each offset.
template <typename Test>
HWY_INLINE std::size_t filter_blocks(std::span<std::uint64_t> starts, std::uint32_t* passing_blocks,
                                     Test test) {
    std::size_t block_count = 0;
    for (std::size_t block = 0; block < starts.size(); block += words_per_block) {
        WordVector any = simd::Zero(word_lanes);
        for (std::size_t word = block; word < block + words_per_block; word += 2 * word_count) {
            WordVector first;
            WordVector second;
            test(word, first, second);
            simd::StoreU(first, word_lanes, starts.data() + word);
            simd::StoreU(second, word_lanes, starts.data() + word + word_count);
            any = simd::Or(any, simd::Or(first, second));
        }
        passing_blocks[block_count] = static_cast<std::uint32_t>(block);
        block_count += simd::AllTrue(word_lanes, simd::Eq(any, simd::Zero(word_lanes))) ? 0U : 1U;
    }
    return block_count;
}

/// Counts the mismatches of as many starts as a vector has bits. The counters are bit-sliced: vector i holds
/// digit i of them all. Each begins at a value from which one mismatch too many overflows it.
template <std::size_t digit_count>
class MissCounters {
public:
    HWY_INLINE explicit MissCounters(std::uint32_t mismatches) {
        for (std::size_t digit = 0; digit < digit_count; ++digit)
            digits_[digit] = simd::Set(word_lanes, ((mismatches >> digit) & 1U) != 0 ? 0 : ~std::uint64_t{0});
    }

    HWY_INLINE void rule_out(WordVector misses) { overflow_ = simd::Or(overflow_, misses); }

    HWY_INLINE void add(WordVector carry) {
        for (WordVector& digit : digits_) {
            WordVector const sum = simd::Xor(digit, carry);
            carry = simd::And(digit, carry);
            digit = sum;
        }
        overflow_ = simd::Or(overflow_, carry);
    }

    [[nodiscard]] HWY_INLINE WordVector survivors() const { return simd::Not(overflow_); }

private:
    std::array<WordVector, digit_count> digits_{};
    WordVector overflow_ = simd::Zero(word_lanes);
};

template <std::size_t digit_count>
std::size_t filter_with(std::uint64_t const* planes, PlaneFilter const& test, std::span<std::uint64_t> starts,
                        std::uint32_t* passing_blocks) {
    auto const exact = std::span{test.offsets}.first(test.exact_count);
    auto const others = std::span{test.offsets}.subspan(test.exact_count);
    std::uint32_t const mismatches = test.mismatches;
    return filter_blocks(
        starts, passing_blocks, [=](std::size_t word, WordVector& firsts, WordVector& seconds) HWY_ATTR {
            MissCounters<digit_count> first{mismatches};
            MissCounters<digit_count> second{mismatches};
            for (PlaneOffset const offset : exact) {
                first.rule_out(load_bits(planes + offset.word + word, offset.bit));
                second.rule_out(load_bits(planes + offset.word + word + word_count, offset.bit));
            }
            for (PlaneOffset const offset : others) {
                first.add(load_bits(planes + offset.word + word, offset.bit));
                second.add(load_bits(planes + offset.word + word + word_count, offset.bit));
            }
            firsts = first.survivors();
            seconds = second.survivors();
        });
}

std::size_t filter_kernel(std::uint64_t const* planes, PlaneFilter const& test,
                          std::span<std::uint64_t> starts, std::uint32_t* passing_blocks) {
    constexpr std::array by_digits{filter_with<0>, filter_with<1>, filter_with<2>, filter_with<3>,
                                   filter_with<8>};
    auto const digits = static_cast<std::size_t>(std::bit_width(test.mismatches));
    return by_digits[std::min(digits, by_digits.size() - 1)](planes, test, starts, passing_blocks);
}

/// The automaton for one edit, with a bit for each start in each of its four states. A bit is set where the
/// positions so far can not be matched in that way.
class OneEdit {
public:
    /// `bit` is from 2 to 62, so that the letters before and after lie in the same two words.
    HWY_INLINE void advance(std::uint64_t const* words, int bit) {
        WordVector const low = simd::LoadU(word_lanes, words);
        WordVector const high = simd::LoadU(word_lanes, words + 1);
        auto const misses = [&](int shift) HWY_ATTR {
            return simd::Or(simd::ShiftRightSame(low, shift), simd::ShiftLeftSame(high, 64 - shift));
        };
        WordVector const here = misses(bit);
        substituted_ = simd::And(simd::Or(substituted_, here), exact_);
        shorter_ = simd::And(simd::Or(shorter_, misses(bit - 1)), exact_);
        longer_ = simd::Or(simd::And(longer_, exact_), misses(bit + 1));
        exact_ = simd::Or(exact_, here);
    }

    /// A deletion of the first position needs no state: it passes as a substitution of the letter before.
    HWY_INLINE explicit OneEdit(WordVector first_misses) : exact_{first_misses} {}

    [[nodiscard]] HWY_INLINE WordVector survivors() const {
        return simd::Not(simd::And(substituted_, simd::And(shorter_, longer_)));
    }

private:
    WordVector exact_;
    WordVector substituted_ = simd::Zero(word_lanes);
    WordVector shorter_ = simd::Set(word_lanes, ~std::uint64_t{0}); ///< The text lacks a letter.
    WordVector longer_ = shorter_;                                  ///< The text has an extra one.
};

std::size_t one_edit_kernel(std::uint64_t const* planes, std::span<PlaneOffset const> offsets,
                            std::span<std::uint64_t> starts, std::uint32_t* passing_blocks) {
    return filter_blocks(
        starts, passing_blocks, [=](std::size_t word, WordVector& firsts, WordVector& seconds) HWY_ATTR {
            OneEdit first{load_bits(planes + offsets[0].word + word, offsets[0].bit)};
            OneEdit second{load_bits(planes + offsets[0].word + word + word_count, offsets[0].bit)};
            for (PlaneOffset const offset : offsets.subspan(1)) {
                first.advance(planes + offset.word + word, static_cast<int>(offset.bit));
                second.advance(planes + offset.word + word + word_count, static_cast<int>(offset.bit));
            }
            firsts = first.survivors();
            seconds = second.survivors();
        });
}

} // namespace motifgrep::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace motifgrep {

void fill_plane(Alphabet alphabet, CodeSet set, Codes text, std::uint64_t* plane) {
    MOTIFGREP_KERNEL(fill_plane_kernel)(alphabet, set, text, plane);
}

std::size_t filter_starts(std::uint64_t const* planes, PlaneFilter const& test,
                          std::span<std::uint64_t> starts, std::uint32_t* passing_blocks) {
    return MOTIFGREP_KERNEL(filter_kernel)(planes, test, starts, passing_blocks);
}

std::size_t filter_starts_with_one_edit(std::uint64_t const* planes, std::span<PlaneOffset const> offsets,
                                        std::span<std::uint64_t> starts, std::uint32_t* passing_blocks) {
    return MOTIFGREP_KERNEL(one_edit_kernel)(planes, offsets, starts, passing_blocks);
}

} // namespace motifgrep
#endif
