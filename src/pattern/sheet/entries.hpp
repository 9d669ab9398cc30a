#pragma once

#include "support/range.hpp"

#include <motifgrep/options.hpp>

#include <functional>
#include <optional>
#include <string>
#include <vector>

// What goes into a reader of pattern files, and what comes out.
namespace motifgrep {

/// What the patterns of a file are for. Digits belong to an expression, and in text and names commas do too.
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

    /// If so, any cell may be a pattern, so its content tells nothing.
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
    std::string columns; ///< Which were taken for what. Empty unless it is a sheet with several.
};

} // namespace motifgrep
