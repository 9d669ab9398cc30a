#pragma once

#include "pattern/files/sheet_cells.hpp"

#include <span>

namespace motifgrep {

/// What stands above the patterns of a sheet.
struct SheetTop {
    std::size_t first_row = 0; ///< Of the patterns.
    Cells header;
    std::vector<std::string> warnings; ///< Of skipped rows that might have been patterns.
};

/// Tells lines of title and the header row from the rows of patterns.
SheetTop find_top(std::span<SheetRow const> rows, PatternFileOptions const& options);

} // namespace motifgrep
