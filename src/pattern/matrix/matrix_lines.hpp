#pragma once

#include "input/text_file.hpp"

#include <deque>
#include <vector>

namespace motifgrep {

/// The lines of a matrix file, less comments, empty rows, and the quotes and padding that spreadsheets add.
class MatrixLines {
public:
    explicit MatrixLines(std::string const& path) : file_{path} {}

    /// The line so many after the current one; empty past the end. Valid until `advance` has passed it.
    std::string_view peek(std::size_t distance = 0);
    void advance();
    bool is_at_end() { return peek().empty(); }

    /// Of the line that `peek` gives; past the end, of the last.
    std::uint64_t number(std::size_t distance = 0);

    [[nodiscard]] TextFile const& file() const { return file_; }

    /// Throws a `Fault` for the current line.
    [[noreturn]] void fail(std::string const& cause);

private:
    struct Line {
        std::string text;
        std::uint64_t number = 0;
    };

    TextFile file_;
    std::deque<Line> ahead_;
};

/// The words and numbers of a row, whichever way they are separated.
std::vector<std::string_view> matrix_cells(std::string_view line);

/// The text after `key`, if the line begins with that as a word of its own.
std::optional<std::string_view> text_after(std::string_view key, std::string_view line);

} // namespace motifgrep
