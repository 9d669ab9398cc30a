#include "cli/commands/commands.hpp"
#include "input/directories.hpp"
#include "pattern/files/id_file.hpp"
#include "results/filter/interleaved_filter.hpp"
#include "results/filter/pair_filter.hpp"
#include "results/filter/record_filter.hpp"
#include "scan/headers/id_query.hpp"

#include <fmt/format.h>

namespace motifgrep::cli {
namespace {

/// For all inputs but those of `--paired`.
std::unique_ptr<Collector> make_filter(Arguments const& arguments, Run& run) {
    auto const write = [&run, has_fastq = std::optional<bool>{}](std::string_view records, std::size_t file,
                                                                 bool is_fastq) mutable {
        if (has_fastq.value_or(is_fastq) == is_fastq) {
            has_fastq = is_fastq;
            run.write_records(records);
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
    std::unique_ptr<FoundIds> const found =
        arguments.value("in") == "id" ? std::make_unique<FoundIds>(*query) : nullptr;
    if (arguments.has("paired"))
        filter_pairs(
            *query, run.inputs(), arguments.has("invert"), run.observer(*query),
            [&](std::string_view firsts, std::string_view seconds) { run.write_records(firsts, seconds); },
            found.get());
    else
        run.search(*query, *make_filter(arguments, run), Records::for_rewriting, found.get());
    if (std::optional<std::string> const warning = found ? found->warning() : std::nullopt)
        console.warn(*warning);
    return run.finish(*query);
}

} // namespace motifgrep::cli
