#pragma once

#include "pattern/pattern_list.hpp"

namespace motifgrep {

/// What the patterns of a file are for. Digits belong to an expression, and in free text commas do too.
enum class Subject : std::uint8_t { sequence, sequence_expression, free_text };

/// Adds the patterns of a FASTA file, a PROSITE file, or a list of one or two columns, and returns what the
/// user should be warned of. Throws `InputError` if the file cannot be read, `QueryError` if it is malformed.
std::vector<std::string> read_pattern_file(std::string const& path, Subject subject, PatternList& patterns);

} // namespace motifgrep
