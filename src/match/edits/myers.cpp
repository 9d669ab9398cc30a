// Myers' bit-vector algorithm (Journal of the ACM 46, 1999).
//
// The textbook way to find a pattern with edits fills a table D, with a row for each prefix of the pattern
// and a column for each letter of the text. D[i][j] is the fewest edits that turn the first i positions into
// some substring of the text that ends at letter j. The top row is 0, since a match may start anywhere, and
//
//     D[i][j] = min(D[i-1][j-1] + (0 if the letters match, else 1), D[i-1][j] + 1, D[i][j-1] + 1).
//
// The pattern ends wherever the bottom row is small enough. Myers saw that neighbouring cells differ by -1, 0
// or +1. So a whole column fits in two words, one with a bit where a cell is one more than the cell above,
// and one with a bit where it is one less. A dozen instructions turn one column into the next.
//
// The words here are the lanes of a vector, each with a pattern of its own, so one update serves up to 32.

#include "match/edits/finders.hpp"

#include "support/instruction_set.hpp"

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "match/edits/myers.cpp"
#include <hwy/foreach_target.h>

#include "support/lanes.hpp"

#ifndef MOTIFGREP_MYERS_LANES
#define MOTIFGREP_MYERS_LANES
namespace motifgrep {

/// The lanes that are searched in one pass over the text. Four vectors hide each other's latency.
constexpr std::size_t block_bytes = 256;

template <typename Word>
struct LaneBlock {
    static constexpr std::size_t size = block_bytes / sizeof(Word);
    using Row = std::array<Word, size>;

    std::vector<Row> accepting; ///< For each code, the positions of each lane that accept it.
    Row rows{};                 ///< The bits that a lane's pattern has.
    Row excess{};               ///< Each pattern's length, minus its edits, minus one.
    std::vector<Part> parts;
};

using LaneReport = std::function<void(Part const&, Range last_letters)>;

} // namespace motifgrep
#endif

HWY_BEFORE_NAMESPACE();
namespace motifgrep::HWY_NAMESPACE {

/// One column of the table. The pattern's last position is the top bit. Bits below its first position accept
/// every letter, so their cells stay 0, like the top row.
template <typename Word>
struct Column {
    Word rises; ///< Where a cell is one more than the cell above. Before the text, all are.
    Word falls; ///< Where it is one less.

    /// Moves on by a letter that the positions `accepting` match. Sets `gains` and `losses` where a cell is
    /// one more, or one less, than the cell to its left.
    HWY_INLINE void advance(Word accepting, Word ones, Word& gains, Word& losses) {
        // A cell equals the one above and to the left if the letters match, or if a neighbour is one less
        // than that. A match hands this down through a run of rises, and the carry of a sum does it for all
        // at once.
        Word const equals_diagonal = (((accepting & rises) + rises) ^ rises) | accepting | falls;
        gains = falls | ((equals_diagonal | rises) ^ ones);
        losses = rises & equals_diagonal;
        // Doubling shifts by one, to the row below. The top row never changes, so a 0 comes in.
        Word const gains_above = gains + gains;
        rises = (losses + losses) | ((equals_diagonal | gains_above) ^ ones);
        falls = gains_above & equals_diagonal;
    }
};

Range narrow_kernel(std::uint64_t const* accepting, std::size_t length, Codes text, Range last_letters,
                    std::uint32_t edits) {
    constexpr std::uint64_t ones = ~std::uint64_t{0};
    Column<std::uint64_t> column{ones << (64 - length), 0};
    std::uint64_t bottom = length;
    Range found{last_letters.end, last_letters.begin};
    for (std::size_t position = saturating_sub(last_letters.begin + 1, length + edits);
         position < last_letters.end; ++position) {
        std::uint64_t gains = 0;
        std::uint64_t losses = 0;
        column.advance(accepting[text[position]], ones, gains, losses);
        bottom += (gains >> 63U) - (losses >> 63U);
        if (bottom <= edits && position >= last_letters.begin)
            found = {std::min(found.begin, position), position + 1};
    }
    return found;
}

/// Searches for the parts in `vectors` vectors of lanes, from `first_lane` on.
template <typename Word, std::size_t vectors>
HWY_INLINE void search_lanes(LaneBlock<Word> const& block, std::size_t first_lane, Codes text,
                             LaneReport const& report) {
    // To test for a match after every letter would cost a fifth more.
    constexpr std::size_t letters_between_tests = 8;
    constexpr int top_bit = 8 * sizeof(Word) - 1;
    simd::CappedTag<Word, 64 / sizeof(Word)> const lanes;
    using Vector = simd::Vec<decltype(lanes)>;
    constexpr std::size_t width = simd::MaxLanes(decltype(lanes){});
    Vector const ones = simd::Not(simd::Zero(lanes));

    std::array<Column<Vector>, vectors> columns{};
    std::array<Vector, vectors> excess{}; // The bottom cell less the edits, less one: negative at a match.
    for (std::size_t index = 0; index < vectors; ++index) {
        columns[index] = {simd::LoadU(lanes, &block.rows[first_lane + index * width]), simd::Zero(lanes)};
        excess[index] = simd::LoadU(lanes, &block.excess[first_lane + index * width]);
    }
    for (std::size_t begin = 0; begin < text.size(); begin += letters_between_tests) {
        std::size_t const end = std::min(begin + letters_between_tests, text.size());
        std::array<Vector, vectors> signs{};
        signs.fill(simd::Zero(lanes));
        for (std::size_t position = begin; position < end; ++position) {
            Word const* const accepting = &block.accepting[text[position]][first_lane];
#pragma GCC unroll 4
            for (std::size_t index = 0; index < vectors; ++index) {
                Vector gains;
                Vector losses;
                columns[index].advance(simd::LoadU(lanes, accepting + index * width), ones, gains, losses);
                excess[index] =
                    excess[index] + simd::ShiftRight<top_bit>(gains) - simd::ShiftRight<top_bit>(losses);
                signs[index] = signs[index] | excess[index];
            }
        }
#pragma GCC unroll 4
        for (std::size_t index = 0; index < vectors; ++index) {
            std::uint64_t found = 0;
            simd::StoreMaskBits(lanes, simd::TestBit(signs[index], simd::Set(lanes, Word{1} << top_bit)),
                                reinterpret_cast<std::uint8_t*>(&found));
            for (; found != 0; found &= found - 1)
                [[unlikely]] report(block.parts[first_lane + index * width +
                                                static_cast<std::size_t>(std::countr_zero(found))],
                                    {begin, end});
        }
    }
}

template <typename Word>
void search_block(LaneBlock<Word> const& block, Codes text, LaneReport const& report) {
    constexpr std::size_t width = simd::MaxLanes(simd::CappedTag<Word, 64 / sizeof(Word)>{});
    for (std::size_t lane = 0; lane < block.parts.size(); lane += 4 * width) {
        if (block.parts.size() - lane <= width)
            search_lanes<Word, 1>(block, lane, text, report);
        else
            search_lanes<Word, 4>(block, lane, text, report);
    }
}

} // namespace motifgrep::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace motifgrep {
namespace {

std::size_t code_count(Alphabet alphabet) {
    return with_alphabet(alphabet, []<typename Letters>(Letters /*letters*/) { return Letters::size; });
}

/// The positions that accept a code, as `Column` wants them.
template <typename Word>
Word accepting_bits(Alphabet alphabet, std::span<CodeSet const> sets, std::size_t code) {
    constexpr Word top = Word{1} << (8 * sizeof(Word) - 1);
    auto bits = static_cast<Word>(~Word{0});
    for (CodeSet const set : sets)
        bits =
            static_cast<Word>(bits >> 1U | (accepts(alphabet, set, static_cast<Code>(code)) ? top : Word{0}));
    return bits;
}

template <typename Word>
class MyersFinder final : public Matcher {
public:
    MyersFinder(std::shared_ptr<EditSearch const> search, std::vector<Part> const& parts)
        : search_{std::move(search)} {
        for (Part const& part : parts) {
            if (blocks_.empty() || blocks_.back().parts.size() == LaneBlock<Word>::size)
                blocks_.emplace_back().accepting.resize(code_count(search_->alphabet));
            LaneBlock<Word>& block = blocks_.back();
            std::size_t const lane = block.parts.size();
            for (std::size_t code = 0; code < block.accepting.size(); ++code)
                block.accepting[code][lane] =
                    accepting_bits<Word>(search_->alphabet, part.sets(*search_), code);
            block.rows[lane] = static_cast<Word>(~std::uint64_t{0} << (8 * sizeof(Word) - part.length));
            block.excess[lane] = static_cast<Word>(part.length - part.edits - 1);
            block.parts.push_back(part);
        }
    }

    void find(Codes text, MatchSink& candidates) const override {
        for (LaneBlock<Word> const& block : blocks_) {
            MOTIFGREP_KERNEL(search_block<Word>)
            (block, text, [&](Part const& part, Range last_letters) {
                bool const is_last = part.begin + part.length == search_->patterns[part.pattern].size();
                part.report_last_letters(*search_, last_letters, is_last ? 0 : search_->edits, candidates);
            });
            count_comparisons(search_->counting,
                              text.size() * ((block.parts.size() * sizeof(Word) - 1) / vector_bytes() + 1));
        }
    }

private:
    std::shared_ptr<EditSearch const> search_;
    std::vector<LaneBlock<Word>> blocks_;
};

} // namespace

MyersWord::MyersWord(Alphabet alphabet, std::span<CodeSet const> sets)
    : length_{std::min<std::size_t>(sets.size(), 64)} {
    for (std::size_t code = 0; code < code_count(alphabet); ++code)
        accepting_.push_back(accepting_bits<std::uint64_t>(alphabet, sets.last(length_), code));
}

Range MyersWord::narrow(Codes text, Range last_letters, std::uint32_t edits) const {
    return MOTIFGREP_KERNEL(narrow_kernel)(accepting_.data(), length_, text, last_letters, edits);
}

std::unique_ptr<Matcher> make_myers_finder(std::shared_ptr<EditSearch const> search,
                                           std::vector<Part> const& parts, std::size_t lane_bits) {
    if (lane_bits == 16)
        return std::make_unique<MyersFinder<std::uint16_t>>(std::move(search), parts);
    if (lane_bits == 32)
        return std::make_unique<MyersFinder<std::uint32_t>>(std::move(search), parts);
    return std::make_unique<MyersFinder<std::uint64_t>>(std::move(search), parts);
}

double cycles_for_myers(std::size_t parts, std::size_t lane_bits) {
    // Each column depends on the last, so the latency makes one vector take nearly as long as four.
    constexpr double cycles_per_four_vectors = 18;
    std::size_t const lanes = 4 * (active_instruction_set() == "scalar" ? 1 : 8 * vector_bytes() / lane_bits);
    std::size_t const passes = (parts + lanes - 1) / lanes;
    return static_cast<double>(passes) * cycles_per_four_vectors;
}

} // namespace motifgrep
#endif
