#pragma once

#include "support/range.hpp"

#include <functional>
#include <string>
#include <vector>

namespace motifgrep {

/// Calls `add` for each line of a BED file, as tools, R or a spreadsheet wrote it, and returns what the user
/// should be warned of. Throws `InputError` if the file cannot be read, `Fault` if it is malformed.
std::vector<std::string> read_bed_file(std::string const& path,
                                       std::function<void(std::string_view record, Range range)> const& add);

} // namespace motifgrep
