#pragma once

#include "pipeline/pipeline.hpp"
#include "request/run.hpp"
#include "results/compare/comparison.hpp"
#include "results/filter/splitter.hpp"

// The steps of `run` that have files of their own.
namespace motifgrep {

/// The request's options, with what its format and its columns imply, such as the flanks that the view shows.
Options effective_options(Request const& request);

std::unique_ptr<Comparison> make_comparison(Request const& request, Listener& listener);

void give_usage_warnings(Request const& request, Listener& listener);
/// For when the patterns have been refused: throws a better error if there is one.
void refuse_matrices_as_patterns(Request const& request);

/// Throws `QueryError` and `InputError`.
Scope scope_of(Request const& request, Query const& query);

struct FoundInputs {
    Inputs inputs;
    std::vector<std::string> errors; ///< Of directories.
    bool has_directories = false;
};

/// Reads the lists of files, and walks the directories.
FoundInputs find_inputs(Request const& request, Scope const& scope, Listener& listener);

/// The chain that the records of one input pass through on their way to the search.
RecordTransforms make_transforms(Request const& request, Scope const& scope, Input const& input,
                                 BatchShape const& shape);

/// Throws, or under `keeps_going` complains, if an input is plainly unfit.
void check_inputs(Request const& request, Query const& query, FoundInputs const& found, Listener& listener);

/// In bytes, if all are regular files.
std::optional<std::uint64_t> total_size(Inputs const& inputs);

/// The files that are read besides the inputs.
std::vector<std::string> side_files_of(Request const& request);

/// Refuses, before any work is done, the outputs that would lose data, and warns of misleading names.
void check_outputs(Request const& request, Query const& query, Splitter const* splitter,
                   FoundInputs const& found, Listener& listener);

/// Whether `filter` writes FASTA or FASTQ is known only with its first record.
void warn_of_misnamed_records(Request const& request, bool are_fastq, Listener& listener);

std::string describe_search(Query const& query);
std::string describe_file(Query const& query, FileOutcome const& outcome);
std::string describe_sum(std::span<FileOutcome const> outcomes);

} // namespace motifgrep
