#pragma once

#include "support/range.hpp"

#include <motifgrep/options.hpp>

#include <functional>
#include <string>
#include <vector>

namespace motifgrep {

/// A region as the user gave it, in a BED file or on the command line.
struct GivenRegion {
    std::string_view record;
    Range span;
    std::string_view name;        ///< May be empty.
    Strand strand = Strand::both; ///< `both` if it has none.
    std::size_t line = 0;         ///< Its line in the file, for errors; 0 if it was typed.
};

/// Calls `add` for each line of a BED file, as tools, R or a spreadsheet wrote it, and returns what the user
/// should be warned of. Throws `InputError` if the file cannot be read, `Fault` if it is malformed.
std::vector<std::string> read_bed_file(std::string const& path,
                                       std::function<void(GivenRegion const&)> const& add);

} // namespace motifgrep
