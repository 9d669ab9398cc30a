#pragma once

#include "cli/console.hpp"
#include "cli/options/arguments.hpp"
#include "pattern/files/pattern_file.hpp"
#include "pipeline/pipeline.hpp"
#include "scan/headers/header_query.hpp"

// What the arguments mean.
namespace motifgrep::cli {

Options options_from(Arguments const& arguments);
Inputs inputs_from(Arguments const& arguments);

PatternFileOptions sheet_options(Arguments const& arguments, Subject subject);

void tell(FileNotes const& notes, Arguments const& arguments, Console& console);

/// Those of one `-p` or `-f`. Any other option adds none.
void add_patterns(Arguments const& arguments, Arguments::Given const& given, Subject subject,
                  PatternList& patterns, Console& console);
/// For patterns or matrices; there must be some.
std::unique_ptr<Query> sequence_query_from(Arguments const& arguments, Options const& options,
                                           Console& console);
std::unique_ptr<Query> header_query_from(Arguments const& arguments, Console& console);

} // namespace motifgrep::cli
