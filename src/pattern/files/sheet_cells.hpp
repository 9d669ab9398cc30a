#pragma once

#include "pattern/files/pattern_file.hpp"

// The cells of a pattern sheet, one row at a time.
namespace motifgrep {

using Cells = std::vector<std::string>;

struct SheetRow {
    Cells cells;
    std::uint64_t line = 0;

    [[nodiscard]] std::size_t filled() const;
};

/// Without the empty ones.
Cells packed(Cells cells);

/// Trimmed and unquoted, and less the empty ones at the end.
Cells cells_of(std::string_view row, char separator);

/// Whether the row ends inside a quoted cell, which then goes on in the next line.
bool has_open_quote(std::string_view row);

/// How surely a cell is a pattern, from least to most. Many a gene's name is a short peptide.
enum class Content : std::uint8_t { other, short_motif, long_motif, bases };

Content content_of(std::string_view cell, Subject subject);

} // namespace motifgrep
