#pragma once

#include <string>
#include <vector>

// The cells of a row of text, as spreadsheets and R write them.
namespace motifgrep {

using Cells = std::vector<std::string>;

/// Splits a row into cells, trimmed and unquoted. Empty cells at the end are dropped.
Cells cells_of(std::string_view row, char separator);

/// Removes the empty cells.
Cells packed(Cells cells);

/// The first of tab, comma, semicolon and space that divides the row; else a tab.
char separator_of(std::string_view row);

/// Whether the row ends inside a quoted cell, which then goes on in the next line.
bool has_open_quote(std::string_view row);

/// Whether the row has nothing but separators and quotes, as a spreadsheet writes an empty one.
bool is_empty_row(std::string_view row);

} // namespace motifgrep
