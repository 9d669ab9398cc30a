#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace motifgrep {

/// The cells of a row that a person or a spreadsheet wrote: trimmed, unquoted, and less the empty ones at
/// either end. Tabs part them; with none, and if `may_use_commas`, semicolons or commas outside brackets do.
std::vector<std::string> cells_of(std::string_view row, bool may_use_commas);

/// Whether a cell reads like the title of a column of patterns.
bool is_column_title(std::string_view cell);

} // namespace motifgrep
