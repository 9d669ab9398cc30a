#pragma once

#include "pattern/pattern_list.hpp"
#include "pattern/sheet/sheet.hpp"

namespace motifgrep {

/// Calls `on_entry` for each pattern in a FASTA file, a PROSITE file or a sheet. Throws `InputError` if the
/// file cannot be read, and `QueryError` if it is malformed or has no pattern.
FileNotes read_entries(std::string const& path, PatternFileOptions const& options, OnEntry const& on_entry);

/// Like `read_entries`, but adds the patterns to a list.
FileNotes read_pattern_file(std::string const& path, PatternFileOptions const& options,
                            PatternList& patterns);

/// Extracts the id from what the user gave, which may be a whole header line with its `>` or `@`.
std::string_view id_in(std::string_view text);

/// Adds the id on each line to `ids`, and returns any warnings. No line is skipped as a title, since a title
/// cannot be told from an id. `column` is the title or number of the column of ids, or empty for the first.
/// Throws `InputError` if the file cannot be read, and `QueryError` if it is malformed.
std::vector<std::string> read_id_file(std::string const& path, std::string const& column, PatternList& ids);

} // namespace motifgrep
