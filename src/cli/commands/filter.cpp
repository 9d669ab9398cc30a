#include "cli/commands/commands.hpp"
#include "input/directories.hpp"
#include "pattern/files/id_file.hpp"
#include "results/filter/record_filter.hpp"
#include "scan/headers/id_query.hpp"

#include <fmt/format.h>

namespace motifgrep::cli {
namespace {

std::unique_ptr<Query> id_query_from(Arguments const& arguments, Console& console) {
    arguments.forbid(
        "regex syntax match algorithm name-column",
        "does not go with --in id, which compares whole ids; for a part of one, use --in header");
    if (!arguments.has("pattern-file"))
        arguments.forbid("pattern-column", "needs -f");
    PatternList ids;
    for (auto const& [option, value] : arguments.given()) {
        if (option.name == "pattern")
            ids.add(id_in(value));
        else if (option.name == "pattern-file")
            tell({read_id_file(value, arguments.value("pattern-column").value_or(""), ids)}, arguments,
                 console);
    }
    return make_id_query(
        std::move(ids), options_from(arguments),
        {arguments.has("ignore-case"), arguments.has("paired") || arguments.has("interleaved")});
}

std::unique_ptr<Query> query_from(Arguments const& arguments, Console& console) {
    std::string const place = arguments.value("in").value_or("sequence");
    if (place == "sequence") {
        arguments.forbid("match", "needs --in header");
        return sequence_query_from(arguments, options_from(arguments), console);
    }
    arguments.forbid(
        "mismatches alphabet strand merge-strands ambiguous skip-masked circular translate "
        "edits prefix suffix best max-ambiguous regions matrix matrix-id p-value min-score background",
        "does not go with --in " + place);
    if (!arguments.has("pattern") && !arguments.has("pattern-file"))
        throw QueryError("there is nothing to search for: give -p or -f");
    return place == "id" ? id_query_from(arguments, console) : header_query_from(arguments, console);
}

void check_paired(Arguments const& arguments) {
    arguments.forbid("interleaved", "is for mates in one file, and --paired for mates in two");
    if (arguments.files().size() != 2 || !arguments.has("output") || !arguments.has("mate-output"))
        throw QueryError("--paired needs two inputs and two outputs: --paired R1 R2 -o OUT1 -O OUT2");
    arguments.forbid("files-from keep-going glob", "does not go with --paired");
    for (std::string const& path : arguments.files())
        if (is_directory(path))
            throw QueryError(fmt::format("--paired needs two files, and {} is a directory", path));
}

} // namespace

int filter(Arguments const& arguments, Console& console) {
    if (arguments.value("input-format") == "raw")
        throw QueryError(
            "filter writes records, and raw input has none; count --by file shows which files have hits");
    if (arguments.has("paired"))
        check_paired(arguments);
    else
        arguments.forbid("mate-output", "needs --paired");
    std::unique_ptr<Query> const query = query_from(arguments, console);
    Run run{arguments, console};
    auto const keep = [&run, first = std::optional<char>{}](std::string_view records, std::string_view mates,
                                                            std::size_t file) mutable {
        if (first.value_or(records.front()) == records.front()) {
            first = records.front();
            run.write_records(records, mates);
        } else {
            run.survive(std::make_exception_ptr(InputError(fmt::format(
                "{}: one output cannot hold both FASTA and FASTQ; filter the two kinds separately",
                run.inputs().shown(file)))));
        }
    };
    Mates const mates = arguments.has("interleaved") ? Mates::interleaved : Mates::none;
    RecordFilter filter{run.inputs(), arguments.has("paired") ? Mates::in_second_file : mates,
                        arguments.has("invert"), keep,
                        [&run](std::exception_ptr const& error) { run.survive(error); }};
    run.search(*query, filter);
    return run.finish(*query);
}

} // namespace motifgrep::cli
