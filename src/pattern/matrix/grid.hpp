#pragma once

#include "input/text_file.hpp"
#include "pattern/matrix/weight_matrix.hpp"

#include <deque>
#include <vector>

// The numbers of a matrix. Formats differ in the text around them, and all share this code to read them.
namespace motifgrep {

/// The lines of a matrix file, less comments, empty rows, and the quotes and padding that spreadsheets add.
class MatrixLines {
public:
    explicit MatrixLines(std::string const& path) : file_{path} {}

    /// The line `distance` lines after the current one, or empty past the end. Valid until `advance` passes
    /// it.
    std::string_view peek(std::size_t distance = 0);
    void advance();
    bool is_at_end() { return peek().empty(); }

    /// The number of the line that `peek` gives, or of the last line if that is past the end.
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

inline constexpr std::string_view only_nucleotides = "only matrices of A, C, G and T or U can be scanned";
inline constexpr std::string_view no_log_odds =
    "log-odds scores cannot be used; give the counts or probabilities, which databases offer as PCM or PFM";

/// How many sites a matrix of probabilities stands for, unless its file says.
inline constexpr double default_sites = 20;

/// What each row of a file stands for.
enum class RowMeaning : std::uint8_t { base, position };

/// The numbers of one matrix, in the rows of its file.
struct Grid {
    /// The bases are in the order A, C, G, T. Position numbers have been removed, unless `meaning` is
    /// unknown.
    std::vector<std::vector<double>> rows;
    std::optional<RowMeaning> meaning; ///< Unknown if the labels and the shape allow both.
    std::uint64_t line = 0;            ///< Where it begins.
    /// The line at which blank lines or comments interrupt rows with no labels, which may then be two
    /// matrices.
    std::optional<std::uint64_t> line_after_gap;
};

/// 0 to 3 for a cell that is A, C, G and T or U.
std::optional<std::size_t> base_of(std::string_view cell);

/// Whether the line is meant as a row of numbers. It may be damaged.
bool is_number_row(std::string_view line);

/// Whether the line is a header row of letters, as `Pos A C G T`.
bool is_letter_header(std::string_view line);

/// Whether rows of numbers, or their header row, begin so many lines ahead.
bool begins_grid(MatrixLines& lines, std::size_t distance = 0);

/// Parses a count or a probability. Like the next two, it throws a `Fault` for the current line.
double checked_count(std::string_view cell, MatrixLines& lines);

/// The cells of the current line. Throws if a decimal comma, an empty cell or a missing `]` would shift them.
std::vector<std::string_view> checked_cells(MatrixLines& lines);

void check_width(std::size_t width, MatrixLines& lines);

/// Reads a header row, if any, and the rows under it. There may be no rows only if there is a header. `id` is
/// for messages.
Grid read_grid(MatrixLines& lines, std::string_view id);

/// Whether probabilities that add up to `sum` add up to 1, but for rounding.
bool is_about_one(double sum);

} // namespace motifgrep
