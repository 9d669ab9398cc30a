#pragma once

#include "pattern/pattern_list.hpp"
#include "pattern/sheet/entries.hpp"

namespace motifgrep {

/// Gives the patterns of a FASTA file, a PROSITE file or a sheet. Throws `InputError` if the file cannot be
/// read, `QueryError` if it is malformed or has none.
FileNotes read_entries(std::string const& path, PatternFileOptions const& options, OnEntry const& on_entry);

/// Likewise, into a list.
FileNotes read_pattern_file(std::string const& path, PatternFileOptions const& options,
                            PatternList& patterns);

} // namespace motifgrep
