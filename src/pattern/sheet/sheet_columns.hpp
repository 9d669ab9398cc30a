#pragma once

#include "pattern/sheet/cell_content.hpp"
#include "pattern/sheet/row_reader.hpp"

#include <span>

namespace motifgrep {

/// A column of a sheet, as its first rows show it.
struct SheetColumn {
    std::size_t index;
    std::size_t number = 0; ///< As users count: from 1, and only columns that hold something.
    std::string title;
    std::vector<std::string> cells;
    CellContent content = CellContent::no_pattern; ///< What most of its cells are at least.
    bool is_in_titled_sheet = false;

    /// Whether its title has one of the words.
    [[nodiscard]] bool title_has(std::string_view words) const;

    /// Likewise, for words of patterns: "Primer name" says none.
    [[nodiscard]] bool title_suggests(std::string_view words) const;

    [[nodiscard]] bool has_motifs() const { return content >= CellContent::short_motif; }
    [[nodiscard]] bool has_numbers() const;
    [[nodiscard]] bool has_repeats() const;

    /// Such as sizes, scores or notes, which name nothing.
    [[nodiscard]] bool has_properties() const;

    /// Whether each cell says `F`, `R` or the like.
    [[nodiscard]] bool has_directions() const;

    /// For messages.
    [[nodiscard]] std::string shown() const;
};

/// Runs of tabs may line the columns up, so that the rows have equally many cells in unequal places. If so,
/// gives that number; else 0.
std::size_t packed_width(Cells const& titles, std::span<SheetRow const> rows);

/// Those that have a title or a cell.
std::vector<SheetColumn> columns_of(Cells titles, std::span<SheetRow const> rows, bool is_packed,
                                    Subject subject);

} // namespace motifgrep
