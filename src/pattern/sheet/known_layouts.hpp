#pragma once

#include "pattern/sheet/header_row.hpp"

namespace motifgrep {

/// The top of a sheet that another program has laid out, if its first rows show one. Throws a `Fault` that
/// says what to do for a shape that is known, but cannot be used.
std::optional<SheetHeader> header_of_known_layout(std::span<SheetRow const> rows, char separator,
                                                  PatternFileOptions const& options);

/// Whether the row heads a section of Illumina's sample sheet, as `[Data]` does.
bool begins_section(SheetRow const& row);

} // namespace motifgrep
