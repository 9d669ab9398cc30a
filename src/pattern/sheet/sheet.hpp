#pragma once

#include "pattern/sheet/entries.hpp"
#include "pattern/sheet/pattern_lines.hpp"

// The folder `sheet` reads patterns from rows and columns, as a person or a program wrote them:
//
//   1. `row_reader` turns lines into cells.
//   2. `known_layouts` gives the titles of another program's format, or else `header_row` looks for them.
//   3. `column_roles` ranks the columns for each role, by their titles and their first rows.
//   4. `sheet` streams all rows through those roles.
namespace motifgrep {

/// Throws `Fault`.
FileNotes read_sheet(PatternLines& lines, PatternFileOptions const& options, OnEntry const& on_entry);

} // namespace motifgrep
