// What is checked of a request's outputs before they are opened.

#include "input/formats/sniffer.hpp"
#include "output/escape.hpp"
#include "output/output_file.hpp"
#include "request/filter_outputs.hpp"
#include "request/options/option_table.hpp"
#include "request/steps.hpp"
#include "support/fault.hpp"

#include <fmt/format.h>
#include <unistd.h>

#include <map>

namespace motifgrep {
namespace {

struct NamedOutput {
    std::string_view option;
    std::string path;
    std::string_view format; ///< Empty for the records of `filter`.
};

std::vector<NamedOutput> outputs_of(Request const& request) {
    std::vector<NamedOutput> outputs;
    if (request.rows == nullptr || request.command == Command::filter)
        outputs.push_back(
            {"output", request.output,
             request.command == Command::filter ? "" : name_of(request.format.value_or(OutputFormat::tsv))});
    for (auto const& [option, path, format] : side_outputs)
        if (request.*path)
            outputs.push_back({option, *(request.*path), format});
    return outputs;
}

void refuse_overlap(std::span<std::string const> written, std::span<std::string const> read,
                    bool has_directories) {
    std::map<std::string, std::string_view> outputs; // By identity.
    auto const shown = [](std::string_view path) { return path == "-" ? "standard output" : path; };
    for (std::string const& path : written) {
        if (path.ends_with(".bz2") || path.ends_with(".xz") || path.ends_with(".zst"))
            throw QueryError(fmt::format(
                "{}: output is plain, or BGZF if its name ends in .gz; for others, use a pipe", path));
        std::optional<std::string> const identity = file_identity(path, STDOUT_FILENO);
        if ((identity || path == "-") && !outputs.emplace(identity.value_or(path), path).second)
            throw QueryError(fmt::format("two outputs would go to {}", shown(path)));
    }
    for (std::string const& input : read)
        if (auto const output = outputs.find(file_identity(input, STDIN_FILENO).value_or(""));
            output != outputs.end())
            throw QueryError(
                fmt::format("{} is both an input and an output{}{}", shown(output->second),
                            input == output->second ? "" : ", as " + shown_path(input),
                            has_directories ? "; write outside the directories that are searched" : ""));
}

void warn_of_names_alike(Splitter const& splitter, Listener& listener) {
    std::map<std::string, std::string_view> seen;
    for (std::string_view const name : splitter.names())
        if (auto const [other, is_new] = seen.emplace(to_upper(name), name); !is_new)
            return listener.warn(
                fmt::format("the names {} and {} differ only in case, so on a disk of Windows or "
                            "macOS one file would replace the other",
                            quote(other->second), quote(name)));
}

void warn_of_misleading_name(NamedOutput const& output, Request const& request, Listener& listener) {
    auto const& [option, path, format] = output;
    if (format.empty() && !name_suits_format(path, "fasta") && !name_suits_format(path, "fastq"))
        listener.warn(fmt::format("{} is written as FASTQ or FASTA although its name says otherwise", path));
    if (format.empty() || name_suits_format(path, format))
        return;
    std::string_view const promised = format_implied_by(path).value();
    Option const& formats = option_named("format", request.command);
    std::string const hint =
        formats.index_of(promised)
            ? fmt::format("; {} `--format {}`"_marked, request.format ? "give" : "add", promised)
            : fmt::format("; {} has only `--format {}`"_marked, info_of(request.command).name, formats.value);
    listener.warn(fmt::format("{} is written as {} although its name says otherwise{}", path,
                              format == "view" ? "a view" : to_upper(format),
                              option == "output" ? hint : ""));
}

/// Most readers of JSON would keep only the last value of such a key, without a word.
void refuse_repeated_keys(Columns const& columns, Pivot pivot, std::span<Input const> inputs) {
    std::vector<std::string> titles;
    for (Input const& input : pivot == Pivot::files ? inputs : std::span<Input const>{})
        titles.emplace_back(input.name());
    for (Column const& column : columns)
        titles.emplace_back(column.title);
    std::set<std::string> keys;
    for (std::string const& title : titles) {
        Bytes key;
        append_for_json(key, title);
        if (!keys.emplace(view(key)).second)
            throw QueryError(fmt::format(
                "`--wide` would give each JSON object the key {} twice; {}"_marked, view(key),
                pivot == Pivot::files ? "write that file's path another way, or use `--by file`"_marked
                                      : "give that pattern another name"));
    }
}

} // namespace

void check_outputs(Request const& request, Query const& query, Splitter const* splitter,
                   FoundInputs const& found, Listener& listener) {
    std::vector<NamedOutput> const outputs = outputs_of(request);
    if (outputs.empty())
        return;
    std::vector<std::string> read;
    for (Input const& input : found.inputs.files)
        read.push_back(input.path);
    for (std::string& path : side_files_of(request))
        read.push_back(std::move(path));
    // The table of --split goes to standard output.
    std::vector<std::string> written(splitter != nullptr && request.rows == nullptr ? 1 : 0, "-");
    for (NamedOutput const& output : outputs)
        for (std::string& path : paths_for(output.path, splitter))
            written.push_back(std::move(path));
    refuse_overlap(written, read, found.has_directories);
    if (splitter != nullptr)
        warn_of_names_alike(*splitter, listener);
    for (NamedOutput const& output : outputs) {
        if (splitter == nullptr && contains(output.path, name_placeholder))
            listener.warn(fmt::format("{} is one file, with {} in its name; for a file for each pattern, use "
                                      "filter `--split`"_marked,
                                      output.path, name_placeholder));
        // `-o *.fa`, or `-o $unset a.fa b.fa`, makes the first input the output.
        if (!output.format.empty() && output.format != "fasta" && is_sequence_file(output.path))
            throw QueryError(fmt::format("{} is a sequence file, and `--{}` would replace it; is the name of "
                                         "the output missing? If not, remove the file first"_marked,
                                         output.path, output.option));
        warn_of_misleading_name(output, request, listener);
    }
    if (request.is_wide && request.format == OutputFormat::jsonl)
        refuse_repeated_keys(columns_of(request, query), request.pivot(), found.inputs.files);
}

void warn_of_misnamed_records(Request const& request, bool are_fastq, Listener& listener) {
    for (NamedOutput const& output : outputs_of(request))
        if (format_implied_by(output.path) == (are_fastq ? "fasta" : "fastq"))
            listener.warn(fmt::format("{} is written as {}, like the input, although its name says otherwise",
                                      output.path, are_fastq ? "FASTQ" : "FASTA"));
}

} // namespace motifgrep
