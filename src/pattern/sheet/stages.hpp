#pragma once

#include "input/tables/cells.hpp"
#include "pattern/sheet/sheet.hpp"

#include <algorithm>
#include <span>

// The stages of reading a sheet, in the order that `sheet.hpp` lists them. Each has a .cpp file of its own.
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

/// The top of a sheet that another program has laid out, if its first rows show one. Throws a `Fault` that
/// says what to do for a shape that is known, but cannot be used.
std::optional<SheetHeader> header_of_known_layout(std::span<SheetRow const> rows, char separator,
                                                  PatternFileOptions const& options);

/// Whether the row heads a section of Illumina's sample sheet, as `[Data]` does.
bool begins_section(SheetRow const& row);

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
