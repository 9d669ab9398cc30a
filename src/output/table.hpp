#pragma once

#include "results/columns.hpp"
#include "support/buffer.hpp"
#include "support/text.hpp"

#include <array>

namespace motifgrep {

enum class OutputFormat : std::uint8_t { tsv, csv, jsonl, bed, gff3, fasta, view };

constexpr std::string_view name_of(OutputFormat format) {
    return std::array{"tsv", "csv", "jsonl", "bed", "gff3", "fasta", "view"}.at(
        static_cast<std::size_t>(format));
}

std::string digits_of(double value, Column::Decimal style);

/// Rows with named columns, as TSV, CSV or JSON lines. These differ only in what stands between the cells and
/// in how text is escaped.
class Table {
public:
    /// Writes the cells of one row, in the order of the columns. With a hit at every base this is most of the
    /// work, so it writes through a pointer, and fits the buffer to that only at the end.
    class Cells {
    public:
        Cells(Table const& table, Bytes& output)
            : table_{table}, output_{output}, next_{grow(output, usual_row)} {}

        /// From the user or the input.
        Cells& text(std::string_view text) {
            begin_cell(text.size());
            bool is_plain = text.empty() || !table_.is_special_first_[byte_of(text.front())];
            char* end = quote(next_);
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
        /// A word of ours, such as a strand, that needs no escaping.
        Cells& word(std::string_view word) {
            begin_cell(word.size());
            next_ = quote(std::copy(word.begin(), word.end(), quote(next_)));
            return *this;
        }
        Cells& number(std::uint64_t number) {
            constexpr std::size_t most_digits = 20;
            begin_cell(most_digits);
            next_ = std::to_chars(next_, next_ + most_digits, number).ptr;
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

        [[nodiscard]] std::size_t written() const { return static_cast<std::size_t>(next_ - output_.data()); }

        /// Makes room for the separator before the cell, for `size` bytes and for quotes, and writes the
        /// separator.
        void begin_cell(std::size_t size) {
            if (std::size_t const used = written(); used + size + sizeof(Separator) > output_.size()) {
                output_.resize(used + size + usual_row);
                next_ = output_.data() + used;
            }
            Separator const& separator = table_.separators_[column_++];
            std::memcpy(next_, separator.bytes.data(), separator.bytes.size());
            if (separator.size > separator.bytes.size()) [[unlikely]]
                next_ = table_.write_long_separator(column_ - 1, output_, written(), size + usual_row);
            else
                next_ += separator.size;
        }

        char* quote(char* place) const {
            *place = '"';
            return table_.has_quotes_ ? place + 1 : place;
        }

        void escape(std::string_view text) {
            output_.resize(written());
            table_.append_escaped_(output_, text);
            next_ = grow(output_, usual_row);
        }

        Table const& table_;
        Bytes& output_;
        char* next_;
        std::size_t column_ = 0;
    };

    /// The titles are escaped as text is.
    Table(OutputFormat format, Columns const& columns);

    /// The header row; empty for JSON.
    [[nodiscard]] std::string const& header() const { return header_; }
    [[nodiscard]] Cells cells(Bytes& output) const { return {*this, output}; }

private:
    /// What stands before a cell or after the last. A fixed size is copied in one instruction.
    struct Separator {
        std::array<char, 32> bytes;
        std::size_t size;
    };

    void add_separator(std::string_view text);

    /// For a JSON key that is a path. Writes it at `place`, makes `room` after it, and returns its end.
    [[gnu::cold]] char* write_long_separator(std::size_t column, Bytes& output, std::size_t place,
                                             std::size_t room) const;

    void (*append_escaped_)(Bytes&, std::string_view);
    bool has_quotes_;
    std::array<bool, 256> is_special_{}; ///< Bytes that may need escaping.
    std::array<bool, 256> is_special_first_{};
    std::vector<Separator> separators_;
    std::vector<std::string> whole_separators_;
    std::string header_;
};

} // namespace motifgrep
