#pragma once

#include "pattern/files/sheet_top.hpp"

namespace motifgrep {

/// Where a sheet's patterns begin, and which column holds what.
struct SheetLayout : SheetTop {
    /// If not 0, empty cells only line the columns up, and a row has so many others.
    std::size_t packed_width = 0;
    std::size_t pattern = 0;
    std::optional<std::size_t> reverse_primer; ///< `pattern` is then the forward one.
    std::optional<std::size_t> name;
    std::optional<std::size_t> label;
};

/// Judges a sheet by its first rows. Throws a `Fault` if several columns could be the patterns.
SheetLayout find_layout(std::span<SheetRow const> rows, PatternFileOptions const& options);

} // namespace motifgrep
