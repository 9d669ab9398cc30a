#include "input/compression/gzip/token_table.hpp"

#include <algorithm>

namespace motifgrep::gzip {
namespace {

/// The lengths or distances that one symbol stands for: `base`, plus a number in the bits after its code.
struct ValueRange {
    unsigned base;
    unsigned extra_bits;
};

/// The two tables of RFC 1951, section 3.2.5. In both, each range begins where the one before it ends, and
/// after the first two groups of symbols, each group has one more extra bit.
template <std::size_t count>
constexpr std::array<ValueRange, count> value_ranges(unsigned base, unsigned group_size) {
    std::array<ValueRange, count> ranges{};
    for (unsigned index = 0; index < count; ++index) {
        ranges[index] = {base, std::max(index / group_size, 1U) - 1};
        base += 1U << ranges[index].extra_bits;
    }
    return ranges;
}

constexpr unsigned first_length_symbol = end_of_block_symbol + 1;
constexpr unsigned most_extra_length_bits = 5;

constexpr std::array distance_ranges = value_ranges<distance_symbols>(1, 2);
constexpr std::array length_ranges = [] {
    std::array ranges = value_ranges<literal_and_length_symbols - first_length_symbol>(3, 4);
    ranges.back() = {longest_match, 0};
    return ranges;
}();

static_assert(distance_ranges.back().base == 24577 && length_ranges[27].base == 227);

bool is_length_symbol(unsigned symbol) {
    return symbol >= first_length_symbol && symbol < literal_and_length_symbols;
}

/// Fills a table that is indexed by the next bits of input. An entry for `width` bits must stand at each
/// index that ends in them. So `add_entries(width)` writes it once, while the table is that wide, and then
/// the table is doubled.
template <typename Entry, typename AddEntries>
void fill_by_doubling(std::span<Entry> table, Entry missing, AddEntries add_entries) {
    table[0] = missing;
    for (unsigned width = 1, size = 1; size < table.size(); ++width, size *= 2) {
        std::copy_n(table.data(), size, &table[size]);
        add_entries(width);
    }
}

} // namespace

void TokenTable::assign(BlockCodes const& codes) {
    codes_ = codes;
    fill_first_halves();
    fill_second_halves();
}

Token TokenTable::decode(std::uint64_t bits) const {
    unsigned used = 0;
    auto const read_symbol = [&](HuffmanCode const& code) {
        HuffmanCode::Decoded const decoded = code.decode(bits >> used);
        used += decoded.length;
        return decoded.symbol;
    };
    auto const read_value = [&](ValueRange range) {
        unsigned const extra = low_bits(bits >> used, range.extra_bits);
        used += range.extra_bits;
        return range.base + extra;
    };

    unsigned const symbol = read_symbol(codes_.literals_and_lengths);
    if (symbol < end_of_block_symbol)
        return literal_token(used, symbol);
    if (!is_length_symbol(symbol))
        return stop_token(used,
                          symbol == end_of_block_symbol ? Stop::end_of_block : Stop::invalid_length_code);
    unsigned const length = read_value(length_ranges[symbol - first_length_symbol]);
    unsigned const distance_symbol = read_symbol(codes_.distances);
    if (distance_symbol >= distance_symbols)
        return stop_token(used, Stop::invalid_distance_code);
    unsigned const distance = read_value(distance_ranges[distance_symbol]);
    return match_token(used, length, distance);
}

void TokenTable::fill_first_halves() {
    HuffmanCode const& code = codes_.literals_and_lengths;
    // A missing half poses as a literal. No half after a literal is missing, so a token never holds
    // `miss_bits` twice, which would carry over and look like a hit.
    fill_by_doubling<Token>(first_halves_, literal_token(miss_bits, 0), [&](unsigned width) {
        code.for_each_code(width, [&](unsigned symbol, unsigned bits) {
            if (symbol < end_of_block_symbol)
                first_halves_[bits] = literal_token(width, symbol);
        });
        // A length is looked up together with its extra bits, so it has an entry for each of their values.
        for (unsigned extra_bits = 0; extra_bits <= most_extra_length_bits && extra_bits < width;
             ++extra_bits) {
            code.for_each_code(width - extra_bits, [&](unsigned symbol, unsigned bits) {
                if (!is_length_symbol(symbol))
                    return;
                ValueRange const range = length_ranges[symbol - first_length_symbol];
                for (unsigned extra = 0; range.extra_bits == extra_bits && extra < 1U << extra_bits; ++extra)
                    first_halves_[bits | extra << (width - extra_bits)] =
                        match_token(width, range.base + extra, 0);
            });
        }
    });
}

void TokenTable::fill_second_halves() {
    std::span<SecondHalf> const after_length = std::span{second_halves_}.first(second_size);
    fill_by_doubling(after_length, SecondHalf{match_token(miss_bits, 0, 0)}, [&](unsigned width) {
        codes_.distances.for_each_code(width, [&](unsigned symbol, unsigned bits) {
            if (symbol >= distance_symbols)
                return;
            ValueRange const range = distance_ranges[symbol];
            after_length[bits] = {match_token(width + range.extra_bits, 0, range.base),
                                  static_cast<std::uint16_t>((1U << range.extra_bits) - 1),
                                  static_cast<std::uint8_t>(width)};
        });
    });

    // Where no short literal follows, the entry adds nothing, and the token is the first literal alone.
    std::span<SecondHalf> const after_literal = std::span{second_halves_}.last(second_size);
    fill_by_doubling(after_literal, SecondHalf{}, [&](unsigned width) {
        codes_.literals_and_lengths.for_each_code(width, [&](unsigned symbol, unsigned bits) {
            if (symbol < end_of_block_symbol)
                after_literal[bits] = {match_token(width, 1, symbol << 8U)};
        });
    });
}

} // namespace motifgrep::gzip
