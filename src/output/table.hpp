#pragma once

#include "results/columns.hpp"
#include "support/buffer.hpp"
#include "support/text.hpp"

#include <array>
#include <bit>
#include <charconv>
#include <cstdint>
#include <cstring>

namespace motifgrep {

inline constexpr std::size_t most_digits = 20;

/// Writes a number in decimal and returns its end. It may overwrite `most_digits` bytes. A position's digits
/// are worked out side by side in one word, which takes half the time of `std::to_chars`.
inline char* write_digits(char* place, std::uint64_t number) {
    static_assert(std::endian::native == std::endian::little);
    if (number < 10) {
        *place = static_cast<char>('0' + number);
        return place + 1;
    }
    if (number >= 100'000'000)
        return std::to_chars(place, place + most_digits, number).ptr;
    // Two lanes of four digits, four of two, eight of one. In each lane, multiplying and shifting divides.
    std::uint64_t const fours = number / 10'000 | (number % 10'000) << 32U;
    std::uint64_t const hundreds = (fours * 10'486 >> 20U) & 0x0000'007F'0000'007FU;
    std::uint64_t const twos = hundreds | (fours - 100 * hundreds) << 16U;
    std::uint64_t const tens = (twos * 103 >> 10U) & 0x000F'000F'000F'000FU;
    std::uint64_t const ones = tens | (twos - 10 * tens) << 8U;
    auto const leading_zeros = static_cast<unsigned>(std::countr_zero(ones)) / 8;
    std::uint64_t const digits = (ones | 0x3030'3030'3030'3030U) >> 8 * leading_zeros;
    std::memcpy(place, &digits, sizeof digits);
    return place + sizeof digits - leading_zeros;
}

enum class OutputFormat : std::uint8_t { tsv, csv, jsonl, bed, gff3, fasta, view, bedgraph };

inline constexpr std::array<std::string_view, 8> format_names{"tsv",  "csv",   "jsonl", "bed",
                                                              "gff3", "fasta", "view",  "bedgraph"};

constexpr std::string_view name_of(OutputFormat format) {
    return format_names.at(static_cast<std::size_t>(format));
}

std::string digits_of(double value, Column::Decimal style);

/// Rows with named columns, as TSV, CSV or JSON lines. These differ only in what stands between the cells and
/// in how text is escaped.
class Table {
    /// What stands before a cell or after the last.
    struct Separator {
        std::array<char, 16> start; ///< A fixed size is copied in one instruction.
        std::size_t size;
        std::string whole;
    };

public:
    /// Writes the cells of one row, in the order of the columns. With dense hits this is most of the run
    /// time, so it writes through a raw pointer, and sets the buffer's size only in `end`.
    class Cells {
    public:
        Cells(Table const& table, Bytes& output)
            : table_{table},
              output_{output},
              separator_{table.separators_.data()},
              quote_size_{table.has_quotes_ ? 1U : 0U} {
            move_to(grow(output, usual_row));
        }

        /// Writes text from the user or the input, escaped if need be.
        Cells& text(std::string_view text) {
            begin_cell(text.size());
            bool is_plain = text.empty() || !table_.is_special_first_[byte_of(text.front())];
            char* end = quote(next_);
            if (text.size() >= sizeof(Letters) && is_plain && copy_if_plain(text, end))
                end += text.size();
            else
                for (char const letter : text) {
                    is_plain &= !table_.is_special_[byte_of(letter)];
                    *end++ = letter;
                }
            if (is_plain)
                next_ = quote(end);
            else
                escape(text);
            return *this;
        }
        /// Writes a fixed word, such as a strand, that needs no escaping.
        Cells& word(std::string_view word) {
            begin_cell(word.size());
            next_ = quote(std::copy(word.begin(), word.end(), quote(next_)));
            return *this;
        }
        Cells& number(std::uint64_t number) {
            begin_cell(most_digits);
            next_ = write_digits(next_, number);
            return *this;
        }
        Cells& signed_number(std::optional<std::int64_t> number) {
            begin_cell(most_digits + 1);
            if (number) {
                *next_ = '-';
                next_ = write_digits(next_ + (*number < 0 ? 1 : 0),
                                     static_cast<std::uint64_t>(std::abs(*number)));
            } else if (quote_size_ != 0) {
                constexpr std::string_view in_json = "null";
                next_ = std::copy(in_json.begin(), in_json.end(), next_);
            }
            return *this;
        }
        Cells& decimal(double value, Column::Decimal style) {
            std::string const digits = digits_of(value, style);
            begin_cell(digits.size());
            next_ = std::copy(digits.begin(), digits.end(), next_);
            return *this;
        }
        void end() {
            begin_cell(0);
            output_.resize(written());
        }

    private:
        static constexpr std::size_t usual_row = 256;
        using Letters [[gnu::vector_size(8)]] = signed char;

        /// Copies eight letters at a time. Returns false if one of them needs escaping in any format.
        static bool copy_if_plain(std::string_view text, char* place) {
            Letters special{};
            auto const copy = [&](std::size_t first) {
                Letters letters;
                std::memcpy(&letters, text.data() + first, sizeof letters);
                std::memcpy(place + first, &letters, sizeof letters);
                special |= (letters < ' ') | (letters == '\x7F') | (letters == '"') | (letters == ',') |
                           (letters == '\\');
            };
            for (std::size_t first = 0; first + sizeof(Letters) < text.size(); first += sizeof(Letters))
                copy(first);
            copy(text.size() - sizeof(Letters));
            return std::bit_cast<std::uint64_t>(special) == 0;
        }

        [[nodiscard]] std::size_t written() const { return static_cast<std::size_t>(next_ - output_.data()); }

        void move_to(char* place) {
            next_ = place;
            room_end_ = output_.data() + output_.size() - sizeof(Separator);
        }

        /// Makes room for the separator before the cell, for `size` bytes and for quotes, and writes the
        /// separator.
        void begin_cell(std::size_t size) {
            Separator const& separator = *separator_++;
            if (room_end_ - next_ < static_cast<std::ptrdiff_t>(size + separator.size)) [[unlikely]] {
                output_.resize(written());
                move_to(grow(output_, size + separator.size + usual_row));
            }
            std::memcpy(next_, separator.start.data(), separator.start.size());
            if (separator.size > separator.start.size()) [[unlikely]]
                std::memcpy(next_, separator.whole.data(), separator.size);
            next_ += separator.size;
        }

        char* quote(char* place) const {
            *place = '"';
            return place + quote_size_;
        }

        void escape(std::string_view text) {
            output_.resize(written());
            table_.append_escaped_(output_, text);
            move_to(grow(output_, usual_row));
        }

        Table const& table_;
        Bytes& output_;
        Separator const* separator_;
        std::size_t quote_size_;
        char* next_ = nullptr;
        char const* room_end_ = nullptr;
    };

    /// The titles are escaped as text is.
    Table(OutputFormat format, Columns const& columns);

    /// The header row; empty for JSON.
    [[nodiscard]] std::string const& header() const { return header_; }
    [[nodiscard]] Cells cells(Bytes& output) const { return {*this, output}; }

private:
    void add_separator(std::string_view text);

    void (*append_escaped_)(Bytes&, std::string_view);
    bool has_quotes_;
    std::array<bool, 256> is_special_{}; ///< Bytes that may need escaping.
    std::array<bool, 256> is_special_first_{};
    std::vector<Separator> separators_;
    std::string header_;
};

} // namespace motifgrep
