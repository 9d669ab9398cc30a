#pragma once

#include <cstdint>
#include <optional>
#include <string>

namespace motifgrep {

/// The most that a workbook may take: as a file, unpacked, or as text.
inline constexpr std::size_t workbook_limit = std::size_t{512} << 20U;

struct Worksheet {
    std::string text; ///< A line for each row, with tabs between the cells.
    std::optional<std::string> warning;
};

/// The first visible worksheet with content of an Excel workbook, `.xlsx`. Throws `Fault`, also for a zip
/// archive of another kind.
Worksheet read_workbook(std::string_view bytes);

} // namespace motifgrep
