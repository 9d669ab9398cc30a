// Which columns the table of each request has.

#include "request/run.hpp"

namespace motifgrep {
namespace {

Columns hit_columns(Request const& request) {
    using namespace column;
    Columns columns{record, pattern, strand, start, column::end, request.options.edits ? edits : mismatches,
                    match,  file};
    if (request.command == Command::amplicon)
        columns = {record, pair,           strand,         start,    column::end,
                   length, forward_errors, reverse_errors, sequence, file};
    else if (!request.matrices.files.empty())
        columns = {record, pattern, strand, start, column::end, score, p_value, match, file};
    if (request.options.flank)
        columns.insert(columns.end(), {upstream, downstream});
    return columns;
}

Columns count_columns(Request const& request) {
    using namespace column;
    Column const key = request.command == Command::names ? name : pattern;
    if (request.is_wide)
        return {key};
    if (request.grouping() == Grouping::record)
        return {record, key, hits, length, file};
    Columns columns = request.is_tally()
                          ? Columns{key, column::count}
                          : Columns{key, request.command == Command::names ? occurrences : hits, records};
    if (request.grouping() == Grouping::file)
        columns.push_back(file);
    return columns;
}

} // namespace

Columns columns_of(Request const& request) {
    using namespace column;
    if (request.command == Command::compare)
        return {algorithm, pattern, hits, comparisons, setup_seconds, search_seconds, mb_per_second};
    Columns columns = request.lists_hits() ? hit_columns(request) : count_columns(request);
    columns.insert(columns.end(), request.added_columns.begin(), request.added_columns.end());
    return columns;
}

} // namespace motifgrep
