// Which columns the table of each request has.

#include "request/run.hpp"
#include "scan/query.hpp"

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
    if (request.by == Grouping::region)
        columns.insert(columns.end(), {region, offset});
    return columns;
}

/// Of records, regions or windows.
Columns place_columns(Request const& request, Query const& query) {
    using namespace column;
    Columns columns{record};
    if (request.by == Grouping::region)
        columns.push_back(region);
    bool const has_intervals = request.by == Grouping::region || request.window != 0;
    if (has_intervals)
        columns.insert(columns.end(), {start, column::end});
    for (std::size_t index = 0; request.is_wide && index < query.size(); ++index)
        columns.push_back({query.name(index), Column::WideCount{index}});
    if (!request.is_wide)
        columns.insert(columns.end(), {pattern, hits});
    if (!request.is_wide && !has_intervals)
        columns.push_back(length);
    columns.push_back(file);
    return columns;
}

Columns sum_columns(Request const& request) {
    using namespace column;
    Columns columns{request.command == Command::names ? name : pattern};
    if (request.by == Grouping::match)
        columns.push_back(match);
    if (request.is_wide)
        return columns;
    if (request.is_tally())
        columns.push_back(column::count);
    else
        columns.insert(columns.end(), {request.command == Command::names ? occurrences : hits, records});
    if (request.by == Grouping::file)
        columns.push_back(file);
    return columns;
}

} // namespace

Columns columns_of(Request const& request, Query const& query) {
    using namespace column;
    if (request.command == Command::compare)
        return {algorithm, pattern, hits, comparisons, setup_seconds, search_seconds, mb_per_second};
    if (request.splits)
        return {name, records, file};
    Columns columns;
    if (request.command == Command::enrich)
        columns = {
            pattern, with_hit, column::sequences, control_with_hit, control_sequences, fold, test_p_value,
            q_value, hits,     control_hits};
    else if (request.lists_hits())
        columns = hit_columns(request);
    else
        columns =
            request.has_rows_by_record_or_region() ? place_columns(request, query) : sum_columns(request);
    for (Column const& added : request.added_columns)
        if (request.lists_hits() || added.title != distance.title)
            columns.push_back(added);
    return columns;
}

} // namespace motifgrep
