#pragma once

#include "pattern/pattern_list.hpp"
#include "pattern/sheet/sheet.hpp"

namespace motifgrep {

/// Gives the patterns of a FASTA file, a PROSITE file or a sheet. Throws `InputError` if the file cannot be
/// read, `QueryError` if it is malformed or has none.
FileNotes read_entries(std::string const& path, PatternFileOptions const& options, OnEntry const& on_entry);

/// Likewise, into a list.
FileNotes read_pattern_file(std::string const& path, PatternFileOptions const& options,
                            PatternList& patterns);

/// The id in what a user gives for one, which may be a whole header line with its `>` or `@`.
std::string_view id_in(std::string_view text);

/// Adds the id of each line, and returns what the user should be warned of. Unlike a sheet of patterns,
/// nothing tells an id from a title, so no line is skipped as one. `column` is the title or number of the
/// column of ids, or empty for the first. Throws `InputError` if the file cannot be read, `QueryError` if it
/// is malformed.
std::vector<std::string> read_id_file(std::string const& path, std::string const& column, PatternList& ids);

} // namespace motifgrep
