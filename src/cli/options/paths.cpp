#include "cli/options/paths.hpp"

#include "input/formats/sniffer.hpp"
#include "output/file_names.hpp"
#include "output/output_file.hpp"
#include "support/fault.hpp"

#include <fmt/format.h>
#include <unistd.h>

#include <algorithm>
#include <filesystem>
#include <system_error>

namespace motifgrep::cli {

namespace {

bool has_directory(std::vector<std::string> const& paths) {
    return std::any_of(paths.begin(), paths.end(), is_directory);
}

void check_outputs(std::vector<std::string> const& written, std::vector<std::string> const& read,
                   bool has_directories) {
    for (std::size_t index = 0; index < written.size(); ++index) {
        std::string const& path = written[index];
        std::string_view const shown = path == "-" ? "standard output" : std::string_view{path};
        if (path.ends_with(".bz2") || path.ends_with(".xz") || path.ends_with(".zst"))
            throw QueryError(fmt::format(
                "{}: output is plain, or BGZF if its name ends in .gz; for others, use a pipe", path));
        for (std::string const& input : read)
            if (is_same_file(path, STDOUT_FILENO, input, STDIN_FILENO))
                throw QueryError(
                    fmt::format("{} is both an input and an output{}{}", shown,
                                input == path ? "" : ", as " + shown_path(input),
                                has_directories ? "; write outside the directories that are searched" : ""));
        for (std::string const& other : std::span{written}.first(index))
            if ((path == "-" && other == "-") || is_same_file(path, STDOUT_FILENO, other, STDOUT_FILENO))
                throw QueryError(fmt::format("two outputs would go to {}", shown));
    }
}

bool writes_sequences(Arguments const& arguments) {
    return arguments.command().name == "filter" || arguments.value("format") == "fasta";
}

/// `-o *.fa`, or `-o $unset a.fa b.fa`, makes the first input the output.
void protect_sequence_files(Arguments const& arguments) {
    for (auto const& [option, path] : arguments.given())
        if (option.is_output() && !(option.name.ends_with("output") && writes_sequences(arguments)) &&
            is_sequence_file(path))
            throw QueryError(fmt::format("{} is a sequence file, and --{} would replace it; is the name of "
                                         "the output missing? If not, remove the file first",
                                         path, option.name));
}

/// What to do about the name of the table.
std::string format_hint(Arguments const& arguments, std::string_view promised) {
    for (Option const& option : options_of(arguments.command())) {
        std::vector<std::string_view> const known = option.choices();
        if (option.name == "format")
            return std::find(known.begin(), known.end(), promised) != known.end()
                       ? fmt::format("{} --format {}", arguments.has("format") ? "give" : "add", promised)
                       : fmt::format("{} has only --format {}", arguments.command().name, option.value);
    }
    return {};
}

/// Whether `filter` writes FASTA or FASTQ is known only with its first record.
void warn_of_misleading_names(Arguments const& arguments, Console& console) {
    for (auto const& [option, path] : arguments.given()) {
        std::string const format = option.name == "output"   ? arguments.value("format").value_or("tsv")
                                   : option.name == "report" ? "html"
                                                             : "tsv";
        if (!option.is_output())
            continue;
        if (arguments.command().name == "filter") {
            if (!keeps_promise(path, "fasta") && !keeps_promise(path, "fastq"))
                console.warn(fmt::format("{} is written as FASTQ or FASTA, whatever its name", path));
        } else if (!keeps_promise(path, format)) {
            console.warn(fmt::format(
                "{} is written as {}, whatever its name{}", path,
                format == "view" ? "a view" : to_upper(format),
                option.name == "output" ? "; " + format_hint(arguments, *format_promised_by(path)) : ""));
        }
    }
}

} // namespace

FoundFiles find_files(Arguments const& arguments, std::vector<std::string> const& named, Console& console) {
    // A missing path may be a mistyped directory, and gets its own error.
    auto const is_missing = [](std::string const& path) {
        return path != "-" && ::access(path.c_str(), F_OK) != 0;
    };
    if (named.empty())
        console.warn("the list of --files-from is empty");
    else if (arguments.has("glob") && !has_directory(named) &&
             std::none_of(named.begin(), named.end(), is_missing))
        throw QueryError("--glob chooses among the files below a directory, and no input is one; name the "
                         "directory, and put the glob in quotes");
    FoundFiles found = expand_directories(named, arguments.values("glob"));
    for (std::string const& warning : found.warnings)
        console.warn(warning);
    return found;
}

void check_paths(Arguments const& arguments, std::vector<std::string> const& inputs, Console& console) {
    std::vector<std::string> read = inputs;
    std::vector<std::string> written{arguments.value("output").value_or("-")};
    for (auto const& [option, value] : arguments.given()) {
        if (option.value == "FILE" && value.empty())
            throw QueryError(fmt::format("--{} needs a path", option.name));
        if (option.is_output() && option.name != "output")
            written.push_back(value);
        else if (option.value == "FILE" && !option.is_output())
            read.push_back(value);
    }
    check_outputs(written, read, has_directory(arguments.files()));
    protect_sequence_files(arguments);
    warn_of_misleading_names(arguments, console);
    // A slip in the last name should not wait for the search of all the others.
    for (std::string const& path : inputs)
        if (path != "-" && !arguments.has("keep-going") && ::access(path.c_str(), R_OK) != 0)
            throw InputError(
                fmt::format("{}: cannot open: {}", path, std::generic_category().message(errno)));
}

} // namespace motifgrep::cli
