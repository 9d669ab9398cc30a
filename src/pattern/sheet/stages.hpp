#pragma once

#include "input/tables/cells.hpp"
#include "pattern/sheet/sheet.hpp"

#include <algorithm>
#include <span>

// The stages of reading a sheet, in the order that `sheet.hpp` lists them. Each has a .cpp file of its own.
namespace motifgrep {

/// How many bytes of a sheet are read to work out its layout.
inline constexpr std::size_t sheet_sample_size = 20'000;

struct SheetRow {
    Cells cells;
    std::uint64_t line = 0;
    bool ends_in_separator = false;

    [[nodiscard]] std::size_t filled() const {
        return cells.size() - static_cast<std::size_t>(std::count(cells.begin(), cells.end(), ""));
    }

    /// The cell in a column, or empty if the row has no such column.
    [[nodiscard]] std::string_view cell(std::optional<std::size_t> column) const {
        return column && *column < cells.size() ? std::string_view{cells[*column]} : "";
    }
};

/// Splits the lines of a sheet into cells. A workbook has tabs between them, and for text the first lines
/// show the separator. Throws `Fault`.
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

/// The formats of other programs, whose rows mean more than their columns show.
enum class SheetKind : std::uint8_t { plain, primer_bed, ipcress, illumina };

/// What stands above the patterns of a sheet: any lines of title, and the header row.
struct SheetHeader {
    std::size_t first_row = 0; ///< The index of the first row of patterns.
    Cells titles;              ///< Of the header row, or those that the format implies.
    SheetKind kind = SheetKind::plain;
    std::vector<std::string> warnings; ///< About skipped rows that might have been patterns.
};

/// Tells lines of title and the header row from the rows of patterns.
SheetHeader find_sheet_header(std::span<SheetRow const> rows, PatternFileOptions const& options);

/// The header of a sheet in another program's format, if its first rows show one. For a format that is known
/// but cannot be used, throws a `Fault` that says what to do.
std::optional<SheetHeader> header_of_known_layout(std::span<SheetRow const> rows, char separator,
                                                  PatternFileOptions const& options);

/// Whether the row heads a section of Illumina's sample sheet, as `[Data]` does.
bool begins_section(SheetRow const& row);

/// Which column of a sheet holds what.
struct ColumnRoles {
    /// If not 0, empty cells are only there for alignment and are dropped, and each row has this many others.
    std::size_t packed_width = 0;
    std::size_t pattern = 0;
    std::optional<std::size_t> reverse_primer; ///< `pattern` is then the forward one.
    std::optional<std::size_t> direction;
    std::optional<std::size_t> name;
    std::optional<std::size_t> label;
    FileNotes notes;
};

/// Gives the columns their roles, by their titles and by `rows`, which must not be empty. Throws a `Fault` if
/// several columns could hold the patterns.
ColumnRoles find_roles(Cells const& titles, std::span<SheetRow const> rows,
                       PatternFileOptions const& options);

} // namespace motifgrep
