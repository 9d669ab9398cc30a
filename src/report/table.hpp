#pragma once

#include "support/buffer.hpp"

#include <charconv>
#include <cstdint>
#include <string>

namespace motifgrep {

enum class OutputFormat : std::uint8_t { tsv, csv, jsonl, bed, gff3 };

inline void append_number(Bytes& output, std::uint64_t number) {
    constexpr std::size_t most_digits = 20;
    char* const first = grow(output, most_digits);
    output.resize(
        static_cast<std::size_t>(std::to_chars(first, first + most_digits, number).ptr - output.data()));
}

/// Rows with named columns, as TSV, CSV or JSON lines. These differ only in what stands between the cells and
/// in how text is escaped.
class Table {
public:
    /// Writes the cells of one row, in the order of the columns.
    class Row {
    public:
        Row(Table const& table, Bytes& output) : table_{table}, output_{output} {}

        /// From the user or the input.
        Row& text(std::string_view text) {
            table_.append_text_(next_cell(), text);
            return *this;
        }
        /// A word of ours, such as a strand, that needs no escaping.
        Row& word(std::string_view word) {
            append(next_cell(), table_.quote_);
            append(output_, word);
            append(output_, table_.quote_);
            return *this;
        }
        Row& number(std::uint64_t number) {
            append_number(next_cell(), number);
            return *this;
        }
        /// A number that has been formatted.
        Row& number(std::string_view digits) {
            append(next_cell(), digits);
            return *this;
        }
        void end() { append(output_, table_.row_end_); }

    private:
        Bytes& next_cell() {
            append(output_, table_.before_cell_[column_++]);
            return output_;
        }

        Table const& table_;
        Bytes& output_;
        std::size_t column_ = 0;
    };

    Table(OutputFormat format, std::vector<std::string_view> const& columns);

    /// The title row; empty for JSON.
    [[nodiscard]] std::string const& title() const { return title_; }
    [[nodiscard]] Row row(Bytes& output) const { return {*this, output}; }

private:
    void (*append_text_)(Bytes&, std::string_view);
    std::vector<std::string> before_cell_;
    std::string_view quote_;
    std::string_view row_end_ = "\n";
    std::string title_;
};

} // namespace motifgrep
