#pragma once

#include "pattern/sheet/header_row.hpp"

namespace motifgrep {

/// Which column of a sheet holds what.
struct ColumnRoles {
    /// If not 0, empty cells only line the columns up, and a row has so many others.
    std::size_t packed_width = 0;
    std::size_t pattern = 0;
    std::optional<std::size_t> reverse_primer; ///< `pattern` is then the forward one.
    std::optional<std::size_t> direction;
    std::optional<std::size_t> name;
    std::optional<std::size_t> label;
    FileNotes notes;
};

/// Judges the columns by their titles and by the first rows below those; there must be some. Throws a `Fault`
/// if several could be the patterns.
ColumnRoles find_roles(Cells const& titles, std::span<SheetRow const> rows,
                       PatternFileOptions const& options);

} // namespace motifgrep
