#include "library/calls.hpp"

namespace motifgrep {
namespace {

void run_names(Request request, InputFiles const& files, Grouping grouping, CountCallback const& on_row,
               Control const& control) {
    RowCallback rows = as_count_rows(on_row);
    request.files = files;
    request.by = grouping;
    request.rows = &rows;
    run_for_caller(std::move(request), control);
}

} // namespace

void tally_names(InputFiles const& files, TallyOptions const& options, Grouping grouping,
                 CountCallback const& on_row, Control const& control) {
    Request request = request_for(Command::names, {.threads = options.threads});
    request.field = options.field;
    run_names(std::move(request), files, grouping, on_row, control);
}

void count_names(PatternSources const& names, InputFiles const& files, NameOptions const& options,
                 Grouping grouping, CountCallback const& on_row, Control const& control) {
    // With no names, the request would be for a tally.
    if (names.patterns.empty() && names.files.empty())
        throw QueryError("there is no pattern to search for");
    Request request = request_for(
        Command::names, {.syntax = options.regex ? Syntax::regex : Syntax::motif, .threads = options.threads},
        names);
    request.name_rules = {options.match, options.ignore_case};
    run_names(std::move(request), files, grouping, on_row, control);
}

} // namespace motifgrep
