#include "support/deflate_streams.hpp"

#include "input/compression/decoder.hpp"

#include <zlib.h>

#include <algorithm>
#include <array>
#include <numeric>

namespace motifgrep::test {
namespace {

// The tables of RFC 1951, written out, as the decoder computes its own.
constexpr std::array<unsigned, 29> length_bases{3,  4,  5,  6,   7,   8,   9,   10,  11, 13,
                                                15, 17, 19, 23,  27,  31,  35,  43,  51, 59,
                                                67, 83, 99, 115, 131, 163, 195, 227, 258};
constexpr std::array<unsigned, 29> length_extras{0, 0, 0, 0, 0, 0, 0, 0, 1, 1, 1, 1, 2, 2, 2,
                                                 2, 3, 3, 3, 3, 4, 4, 4, 4, 5, 5, 5, 5, 0};
constexpr std::array<unsigned, 30> distance_bases{
    1,   2,   3,   4,   5,   7,    9,    13,   17,   25,   33,   49,   65,    97,    129,
    193, 257, 385, 513, 769, 1025, 1537, 2049, 3073, 4097, 6145, 8193, 12289, 16385, 24577};
constexpr std::array<unsigned, 19> code_length_order{16, 17, 18, 0, 8,  7, 9,  6, 10, 5,
                                                     11, 4,  12, 3, 13, 2, 14, 1, 15};

using Numbers = std::vector<unsigned>;

/// A Huffman code for writing.
struct WrittenCode {
    explicit WrittenCode(Numbers all_lengths) : lengths{std::move(all_lengths)}, codes(lengths.size()) {
        for (unsigned length = 1, code = 0; length <= 15; ++length, code *= 2) {
            for (unsigned symbol = 0; symbol < lengths.size(); ++symbol) {
                if (lengths[symbol] == length) {
                    codes[symbol] = code++;
                    symbols.push_back(symbol);
                }
            }
        }
    }

    Numbers lengths;
    Numbers codes;
    Numbers symbols; ///< Those that have a code, shortest first.
};

class MemberCrafter {
public:
    explicit MemberCrafter(Random& random) : random_{random} {}

    std::string craft(Defect defect) {
        // A match can reach too far only while the text is short.
        for (std::size_t count = defect == Defect::too_far ? 0 : random_.below(8); count > 0; --count)
            write_block(false, Defect::none);
        write_block(true, defect);
        put(0, (8 - used_bits_) % 8);
        put(crc32_z(0, reinterpret_cast<Bytef const*>(text_.data()), text_.size()), 32);
        put(text_.size(), 32);
        return bytes_;
    }

private:
    void put(std::uint64_t value, std::size_t count) {
        for (; count > 0; --count, value >>= 1U, used_bits_ = (used_bits_ + 1) % 8) {
            if (used_bits_ == 0)
                bytes_ += '\0';
            bytes_.back() = static_cast<char>(byte_of(bytes_.back()) | (value & 1U) << used_bits_);
        }
    }

    void put(WrittenCode const& code, unsigned symbol) {
        for (unsigned bit = code.lengths[symbol]; bit-- > 0;)
            put(code.codes[symbol] >> bit, 1);
    }

    /// Some of the numbers below `bound`, in any order.
    Numbers some_below(unsigned bound, std::size_t count) {
        Numbers numbers(bound);
        std::iota(numbers.begin(), numbers.end(), 0U);
        for (std::size_t index = 0; index < count; ++index)
            std::swap(numbers[index], numbers[random_.between(index, bound - 1)]);
        numbers.resize(count);
        return numbers;
    }

    /// Gives the symbols the leaves of a random tree, which grows from `depths`. Of five, only the last
    /// grows.
    Numbers code_lengths(Numbers const& symbols, std::size_t size, unsigned longest,
                         Numbers depths = {1, 1}) {
        std::size_t const first = depths.size() == 5 ? 4 : 0;
        bool const is_deep = random_.one_in(3);
        while (depths.size() < symbols.size()) {
            unsigned& leaf = is_deep && depths.back() < longest
                                 ? depths.back()
                                 : depths[random_.between(first, depths.size() - 1)];
            if (leaf < longest)
                depths.push_back(unsigned{++leaf});
        }
        Numbers lengths(size);
        for (std::size_t index = 0; index < symbols.size(); ++index)
            lengths[symbols[index]] = depths[index];
        return lengths;
    }

    void write_block(bool is_final, Defect defect) {
        put(is_final ? 1 : 0, 1);
        if (defect == Defect::none && random_.one_in(6)) {
            std::string const text =
                random_.letters("stored", random_.pick<std::size_t>({0, 1, 500, 33'000}));
            put(0, 2);
            put(0, (8 - used_bits_) % 8);
            put(text.size() | ~text.size() << 16U, 32);
            bytes_ += text;
            text_ += text;
        } else if (defect == Defect::invalid_length || defect == Defect::invalid_distance ||
                   (defect == Defect::none && random_.one_in(6))) {
            Numbers lengths(288, 8);
            std::fill(&lengths[144], &lengths[256], 9);
            std::fill(&lengths[256], &lengths[280], 7);
            put(1, 2);
            write_symbols(WrittenCode{lengths}, WrittenCode{Numbers(32, 5)}, defect);
        } else {
            write_dynamic_block(defect);
        }
    }

    void write_dynamic_block(Defect defect) {
        // Half of the blocks are mostly four letters with short codes, which the decoder gives to ISA-L.
        Numbers symbols{'A', 'C', 'G', 'T', 257, defect == Defect::no_end_code ? 258U : 256U};
        for (unsigned const symbol : some_below(286, random_.below(random_.one_in(2) ? 20 : 280)))
            if (symbol != 256 && std::find(symbols.begin(), symbols.end(), symbol) == symbols.end())
                symbols.push_back(symbol);
        Numbers lengths = code_lengths(symbols, defect == Defect::too_many_codes ? 287 : 286, 15,
                                       random_.one_in(2) ? Numbers{2, 2, 2, 3, 3} : Numbers{1, 1});
        if (defect == Defect::incomplete_code)
            ++lengths[WrittenCode{lengths}.symbols.front()];
        if (defect == Defect::overfull_code)
            --*std::max_element(lengths.begin(), lengths.end());
        Numbers const used =
            some_below(30, random_.between(defect == Defect::none ? 0 : 2, random_.one_in(3) ? 2 : 30));
        Numbers distances = code_lengths(used, 30, 15);
        if (defect == Defect::incomplete_distances)
            ++distances[WrittenCode{distances}.symbols.front()];
        if (defect == Defect::too_far)
            distances = code_lengths({0, 29}, 30, 15);

        put(2, 2);
        put(lengths.size() - 257, 5);
        put(distances.size() - 1, 5);
        Numbers both = lengths;
        both.insert(both.end(), distances.begin(), distances.end());
        write_code_lengths(both);
        write_symbols(WrittenCode{lengths}, WrittenCode{distances}, defect);
    }

    void write_code_lengths(Numbers const& lengths) {
        WrittenCode const code{code_lengths(some_below(19, 19), 19, 7, {2, 2, 2, 2})};
        put(19 - 4, 4);
        for (unsigned const symbol : code_length_order)
            put(code.lengths[symbol], 3);
        for (std::size_t index = 0, count = 1; index < lengths.size(); index += count) {
            std::size_t run = 1;
            while (index + run < lengths.size() && lengths[index + run] == lengths[index])
                ++run;
            bool const repeats = index > 0 && lengths[index - 1] == lengths[index];
            if (run >= 3 && lengths[index] == 0 && !random_.one_in(4)) {
                count = random_.between(3, std::min<std::size_t>(run, 138));
                put(code, count < 11 ? 17 : 18);
                put(count - (count < 11 ? 3 : 11), count < 11 ? 3 : 7);
            } else if (run >= 3 && repeats) {
                count = random_.between(3, std::min<std::size_t>(run, 6));
                put(code, 16);
                put(count - 3, 2);
            } else {
                count = 1;
                put(code, lengths[index]);
            }
        }
    }

    void write_symbols(WrittenCode const& code, WrittenCode const& distances, Defect defect) {
        std::size_t const count = random_.below(random_.pick<std::size_t>({3, 100, 3000}));
        std::size_t const text_limit = defect == Defect::too_far ? 20'000 : text_.size() + 100'000;
        for (std::size_t index = 0; index < count && text_.size() < text_limit; ++index) {
            unsigned const symbol = code.symbols[random_.below(random_.one_in(2) ? 4 : code.symbols.size())];
            if (symbol < 256) {
                put(code, symbol);
                text_ += static_cast<char>(symbol);
            } else if (symbol > 256 && symbol < 286 && !distances.symbols.empty()) {
                write_match(code, symbol, distances, random_.pick(distances.symbols));
            }
        }
        if (defect == Defect::invalid_length)
            put(code, random_.one_in(2) ? 286 : 287);
        if (defect == Defect::invalid_distance || defect == Defect::too_far) {
            put(code, 257);
            put(distances, defect == Defect::too_far ? 29 : random_.pick<unsigned>({30, 31}));
            put(0, defect == Defect::too_far ? 13 : 0);
        }
        put(code, 256);
    }

    /// Writes nothing if the text is too short for it.
    void write_match(WrittenCode const& code, unsigned symbol, WrittenCode const& distances,
                     unsigned distance_symbol) {
        if (distance_symbol >= distance_bases.size())
            return;
        unsigned const length_bits = length_extras[symbol - 257];
        unsigned const distance_bits = distance_symbol < 2 ? 0 : distance_symbol / 2 - 1;
        auto const extra = [&](unsigned bits) {
            return random_.one_in(4) ? (1U << bits) - 1 : random_.below(1U << bits);
        };
        std::size_t const length = length_bases[symbol - 257] + extra(length_bits);
        // One that would reach too far is cut to reach the very first byte.
        std::size_t const distance =
            std::min(distance_bases[distance_symbol] + extra(distance_bits), text_.size());
        if (distance < distance_bases[distance_symbol])
            return;
        put(code, symbol);
        put(length - length_bases[symbol - 257], length_bits);
        put(distances, distance_symbol);
        put(distance - distance_bases[distance_symbol], distance_bits);
        for (std::size_t index = 0; index < length; ++index)
            text_ += text_[text_.size() - distance];
    }

    Random& random_;
    std::string bytes_{"\x1f\x8b\x08\0\0\0\0\0\0\x03", 10};
    std::size_t used_bits_ = 0; ///< Of the last byte.
    std::string text_;
};

} // namespace

std::string text_to_compress(Random& random, std::size_t size) {
    std::string all_bytes(256, '\0');
    std::iota(all_bytes.begin(), all_bytes.end(), '\0');
    std::string text;
    while (text.size() < size) {
        std::size_t const length = random.between(1, size);
        switch (random.below(5)) {
        case 0: text += random.letters("ACGT", length); break;
        case 1: text += random.repetitive("ACGTacgtN\n@+IIII:#", length); break;
        case 2: text += random.letters("ACDEFGHIKLMNPQRSTVWYAAGLL", length); break;
        case 3: text += random.letters(all_bytes, length / 4); break;
        default:
            std::string const period = random.letters("NNNN\n", random.between(1, 70));
            for (std::size_t added = 0; added < length; added += period.size())
                text += period;
        }
    }
    return text.substr(0, size);
}

std::string member_by_zlib(Random& random, std::string_view text) {
    auto const number = [&](std::size_t least, std::size_t most) {
        return static_cast<int>(random.between(least, most));
    };
    auto const strategy = [&] {
        return random.pick<int>(
            {Z_DEFAULT_STRATEGY, Z_DEFAULT_STRATEGY, Z_FILTERED, Z_HUFFMAN_ONLY, Z_RLE, Z_FIXED});
    };
    z_stream stream{};
    int const level = number(0, 7);
    int const window_bits = number(9, 15);
    int const memory_level = number(1, 9);
    deflateInit2(&stream, level, Z_DEFLATED, 16 + window_bits, memory_level, strategy());

    std::string field = random.letters("name", random.below(1500));
    auto const maybe_field = [&] {
        return random.one_in(4) ? reinterpret_cast<Bytef*>(field.data()) : nullptr;
    };
    gz_header header{.extra = maybe_field(),
                     .extra_len = static_cast<uInt>(field.size()),
                     .name = maybe_field(),
                     .comment = maybe_field(),
                     .hcrc = number(0, 1)};
    deflateSetHeader(&stream, &header);

    std::string member(3 * text.size() + 10'000, '\0');
    std::span<char> room{member};
    for (std::size_t flushes = random.below(6); flushes > 0; --flushes) {
        std::string_view part = text.substr(0, random.below(text.size() + 1));
        text.remove_prefix(part.size());
        run_stream(stream, part, room, [&] {
            deflate(&stream, random.pick<int>({Z_PARTIAL_FLUSH, Z_SYNC_FLUSH, Z_FULL_FLUSH, Z_BLOCK}));
            int const next_level = number(0, 7);
            return deflateParams(&stream, next_level, strategy());
        });
    }
    run_stream(stream, text, room, [&] { return deflate(&stream, Z_FINISH); });
    deflateEnd(&stream);
    return member.substr(0, member.size() - room.size());
}

std::string member_of_literals_and_runs(std::string_view text) {
    z_stream stream{};
    deflateInit2(&stream, 6, Z_DEFLATED, 16 + MAX_WBITS, 9, Z_RLE);
    std::string member(text.size() + 1000, '\0');
    std::span<char> room{member};
    run_stream(stream, text, room, [&] { return deflate(&stream, Z_FINISH); });
    deflateEnd(&stream);
    return member.substr(0, member.size() - room.size());
}

std::string crafted_member(Random& random, Defect defect) {
    return MemberCrafter{random}.craft(defect);
}

} // namespace motifgrep::test
