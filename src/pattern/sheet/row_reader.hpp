#pragma once

#include "input/tables/cells.hpp"
#include "pattern/sheet/entries.hpp"
#include "pattern/sheet/pattern_lines.hpp"

#include <algorithm>

namespace motifgrep {

/// So much of a sheet is enough to judge it by.
inline constexpr std::size_t sheet_sample_size = 20'000;

struct SheetRow {
    Cells cells;
    std::uint64_t line = 0;
    bool ends_in_separator = false;

    [[nodiscard]] std::size_t filled() const {
        return cells.size() - static_cast<std::size_t>(std::count(cells.begin(), cells.end(), ""));
    }

    /// Empty past the last.
    [[nodiscard]] std::string_view cell(std::optional<std::size_t> column) const {
        return column && *column < cells.size() ? std::string_view{cells[*column]} : "";
    }
};

/// The source of a sheet's cells. A worksheet has them ready; in text, the first lines show what separates
/// them. Throws `Fault`.
class RowReader {
public:
    RowReader(PatternLines& lines, PatternFileOptions const& options);

    /// The next row that is not empty and no comment.
    std::optional<SheetRow> next();

    [[nodiscard]] char separator() const { return separator_; }

private:
    [[nodiscard]] bool may_have_commas() const;
    [[nodiscard]] std::string_view with_continuation(PatternLines::Line line);
    [[nodiscard]] Cells cells_in(std::string_view text) const;

    PatternLines& lines_;
    PatternFileOptions const& options_;
    char separator_ = '\t';
    std::string joined_;
};

} // namespace motifgrep
