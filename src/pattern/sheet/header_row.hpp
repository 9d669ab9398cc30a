#pragma once

#include "pattern/sheet/row_reader.hpp"

#include <span>

namespace motifgrep {

/// The formats of other programs, whose rows mean more than their columns show.
enum class SheetKind : std::uint8_t { plain, primer_bed, ipcress, illumina };

/// What stands above the patterns of a sheet.
struct SheetHeader {
    std::size_t first_row = 0; ///< Of the patterns.
    Cells titles;              ///< Of the header row, or those that the format implies.
    SheetKind kind = SheetKind::plain;
    std::vector<std::string> warnings; ///< Of skipped rows that might have been patterns.
};

/// Tells lines of title and the header row from the rows of patterns.
SheetHeader find_sheet_header(std::span<SheetRow const> rows, PatternFileOptions const& options);

} // namespace motifgrep
