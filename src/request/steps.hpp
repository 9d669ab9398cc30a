#pragma once

#include "pipeline/pipeline.hpp"
#include "request/run.hpp"
#include "results/compare/comparison.hpp"
#include "results/filter/splitter.hpp"

// The parts of `run` that are defined in the other files of this folder. Front ends do not use them.
namespace motifgrep {

/// The request's options, with what its format and its columns imply, such as the flanks that the view shows.
Options effective_options(Request const& request);

std::unique_ptr<Comparison> make_comparison(Request const& request, Listener& listener);

/// Warns of options that have no effect, or that were probably meant otherwise.
void give_usage_warnings(Request const& request, Listener& listener);
/// Called after a pattern file was refused. If that is because it holds matrices, throws an error that says
/// so.
void refuse_matrices_as_patterns(Request const& request);

/// The regions and the annotation of the run: the query's, but `enrich` loads its own, as it cuts the regions
/// out before the search. Throws `QueryError` and `InputError`.
Scope scope_of(Request const& request, Query const& query);

struct FoundInputs {
    Inputs inputs;
    /// One for each directory that could not be read, or had nothing to search.
    std::vector<std::string> errors;
    bool has_directories = false;
};

/// Makes the list of inputs: reads the lists of `--files-from`, walks the directories, and gives each input
/// its role, mate and annotation.
FoundInputs find_inputs(Request const& request, Scope const& scope, Listener& listener);

/// The chain that the records of one input pass through on their way to the search.
RecordTransforms make_transforms(Request const& request, Scope const& scope, Input const& input,
                                 BatchShape const& shape);

/// Refuses inputs that are missing or unreadable before the search begins. Under `--keep-going` it only
/// reports the errors of directories.
void check_inputs(Request const& request, Query const& query, FoundInputs const& found, Listener& listener);

/// The size of all inputs in bytes, for the progress bar. Nothing unless all are regular files.
std::optional<std::uint64_t> total_size(Inputs const& inputs);

/// The files that are read besides the inputs, such as patterns and regions.
std::vector<std::string> side_files_of(Request const& request);

/// Refuses, before any work is done, the outputs that would lose data, and warns of misleading names.
void check_outputs(Request const& request, Query const& query, Splitter const* splitter,
                   FoundInputs const& found, Listener& listener);

/// Warns if the name of an output of `filter` says FASTA and the records are FASTQ, or the other way round.
/// Which they are is known only with the first record.
void warn_of_misnamed_records(Request const& request, bool are_fastq, Listener& listener);

/// The lines of `--verbose`.
std::string describe_search(Query const& query);
std::string describe_file(Query const& query, FileOutcome const& outcome);
std::string describe_sum(std::span<FileOutcome const> outcomes);

} // namespace motifgrep
