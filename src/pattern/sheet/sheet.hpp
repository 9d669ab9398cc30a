#pragma once

#include "input/text_file.hpp"
#include "support/range.hpp"

#include <motifgrep/options.hpp>

#include <deque>
#include <functional>
#include <optional>
#include <string>
#include <vector>

// The folder `sheet` reads patterns from rows and columns, as a person or a program wrote them:
//
//   1. `row_reader` turns lines into cells.
//   2. `known_layouts` gives the titles of another program's format, or else `header_row` looks for them.
//   3. `column_roles` ranks the columns for each role, by their titles and their first rows.
//   4. `sheet` streams all rows through those roles.
namespace motifgrep {

// The first types here are shared with the readers of other pattern files, in `files/`.

/// What the patterns of a file are. This affects parsing: digits are part of a regular expression, and commas
/// are part of text and names.
enum class Subject : std::uint8_t { sequence, sequence_expression, text, name };

inline Subject subject_of(Options const& options) {
    if (options.alphabet == Alphabet::text)
        return Subject::text;
    return options.syntax == Syntax::regex ? Subject::sequence_expression : Subject::sequence;
}

struct PatternFileOptions {
    Subject subject = Subject::sequence;
    std::string column;       ///< The title or number of a sheet's column of patterns; empty to find it.
    std::string name_column;  ///< Likewise for their names.
    bool takes_pairs = false; ///< Whether a row may hold two primers.

    /// Whether any text can be a pattern, so that a cell's content gives no hint of its column's role.
    [[nodiscard]] bool is_free_text() const { return subject == Subject::text || subject == Subject::name; }
};

/// A pattern, or a pair of primers, with what its file says of it. The views are valid during the callback.
struct PatternEntry {
    std::string_view text;
    std::string_view name;
    std::string_view label;
    std::uint64_t line = 0;

    // Only for primers.
    std::string_view reverse;     ///< If there is one, `text` is the forward primer.
    std::string_view direction;   ///< From a column that says `F` or `R`.
    std::string_view reference;   ///< In a primer.bed, the sequence that the scheme is for.
    std::optional<Range> lengths; ///< Of the products, as ipcress states them.
};

using OnEntry = std::function<void(PatternEntry const&)>;

/// What the user should know of how a file was read.
struct FileNotes {
    std::vector<std::string> warnings;
    std::string columns; ///< The role of each column, for `--verbose`. Empty unless there are several.
};

/// The lines of a pattern file, less blank ones and comments, with a look ahead.
class PatternLines {
public:
    struct Line {
        std::string_view text;
        std::uint64_t number;
    };

    explicit PatternLines(std::string const& path) : file_{path} {}

    /// Takes the next line. It is valid until the next call of `next` or `peek`.
    std::optional<Line> next() {
        if (ahead_.empty())
            return read();
        assigned_ = std::move(ahead_.front());
        ahead_.pop_front();
        return Line{assigned_.first, assigned_.second};
    }

    /// The line `distance` lines after the next one. It is valid until it is taken.
    std::optional<Line> peek(std::size_t distance = 0) {
        for (std::optional<Line> line; ahead_.size() <= distance && (line = read());)
            ahead_.emplace_back(line->text, line->number);
        if (ahead_.size() <= distance)
            return std::nullopt;
        return Line{ahead_[distance].first, ahead_[distance].second};
    }

    [[nodiscard]] TextFile const& file() const { return file_; }

private:
    using KeptLine = std::pair<std::string, std::uint64_t>;

    std::optional<Line> read() {
        while (std::optional<std::string_view> const line = file_.next_line())
            if (std::string_view const text = trim(*line); !text.empty() && !text.starts_with('#'))
                return Line{*line, file_.line_number()};
        return std::nullopt;
    }

    TextFile file_;
    std::deque<KeptLine> ahead_;
    KeptLine assigned_;
};

/// Calls `on_entry` for each row of patterns. Throws `Fault`.
FileNotes read_sheet(PatternLines& lines, PatternFileOptions const& options, OnEntry const& on_entry);

} // namespace motifgrep
