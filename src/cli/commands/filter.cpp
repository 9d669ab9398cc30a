#include "cli/commands/commands.hpp"
#include "input/directories.hpp"
#include "results/interleaved_filter.hpp"
#include "results/pair_filter.hpp"
#include "results/record_filter.hpp"

#include <fmt/core.h>

namespace motifgrep::cli {
namespace {

/// For all inputs but those of `--paired`.
std::unique_ptr<Collector> make_filter(Arguments const& arguments, Run& run) {
    auto const write = [&run, has_fastq = std::optional<bool>{}](std::string_view records, std::size_t file,
                                                                 bool is_fastq) mutable {
        if (has_fastq.value_or(is_fastq) == is_fastq) {
            has_fastq = is_fastq;
            run.write(records);
        } else {
            run.survive(std::make_exception_ptr(InputError(fmt::format(
                "{}: one output cannot hold both FASTA and FASTQ; filter the two kinds separately",
                shown_path(run.inputs().paths[file])))));
        }
    };
    if (!arguments.has("interleaved"))
        return std::make_unique<RecordFilter>(arguments.has("invert"), write);
    return std::make_unique<InterleavedFilter>(
        run.inputs().paths, arguments.has("invert"), write,
        [&run](std::exception_ptr const& error) { run.survive(error); });
}

std::unique_ptr<Query> query_from(Arguments const& arguments, Console& console) {
    if (arguments.value("in") != "header") {
        arguments.forbid("match ignore-case", "needs --in header; in sequences, case is always ignored");
        return sequence_query_from(arguments, console);
    }
    arguments.forbid("mismatches alphabet strand merge-strands ambiguous skip-masked circular translate "
                     "matrix matrix-id p-value min-score background",
                     "does not go with --in header");
    std::unique_ptr<Query> query = header_query_from(arguments, console);
    if (query->size() == 0)
        throw QueryError("there is nothing to search for: give -p or -f");
    return query;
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
    if (arguments.has("paired"))
        filter_pairs(*query, run.inputs(), arguments.has("invert"), run.observer(*query),
                     [&](std::string_view firsts, std::string_view seconds) {
                         run.write(firsts);
                         run.write_mates(seconds);
                     });
    else
        run.search(*query, *make_filter(arguments, run), Records::whole_with_layout);
    return run.finish(*query);
}

} // namespace motifgrep::cli
