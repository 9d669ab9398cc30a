// From the names that a request gives to the files that are read.

#include "annotation/annotation.hpp"
#include "input/directories.hpp"
#include "input/text_file.hpp"
#include "regions/listed_regions.hpp"
#include "request/steps.hpp"
#include "scan/query.hpp"
#include "support/fault.hpp"

#include <fmt/format.h>
#include <unistd.h>

namespace motifgrep {
namespace {

bool exists(std::string const& path) {
    return path == "-" || ::access(path.c_str(), F_OK) == 0;
}

void read_paths(std::string const& list, std::vector<std::string>& paths) {
    with_path(list, [&] {
        TextFile file{list};
        while (std::optional<std::string_view> const line = file.next_line()) {
            if (is_one_of('\0', *line))
                throw Fault(file.line_number(), "a path with a zero byte; give one path a line");
            // Blanks round a path are a mistake, unless a file's name has them.
            if (std::string const whole{*line}; !trim(whole).empty())
                paths.emplace_back(exists(whole) ? whole : trim(whole));
        }
    });
}

void check_sequence(Query const& query, std::string_view id, std::string_view letters, Listener& listener) {
    // Scanners take a line end for the gap between records, so they do not report it as foreign.
    if (query.options().alphabet != Alphabet::text && letters.find('\n') < letters.find_last_not_of('\n'))
        listener.warn(
            "the sequence holds line ends, which match nothing and count as positions; remove them");
    if (query.scope().listed_regions() == nullptr || query.scope().listed_regions()->named(id) != nullptr)
        return;
    if (id.empty())
        throw QueryError("regions are chosen by a record's id, so give this sequence one");
    listener.warn(fmt::format("{}: it has no region on {}, so that sequence was not searched",
                              query.options().regions, quote(id)));
}

} // namespace

std::vector<std::string> side_files_of(Request const& request) {
    std::vector<std::string> files = request.file_lists;
    for (PatternSource const& source : request.patterns)
        if (source.is_file)
            files.push_back(source.text);
    files.insert(files.end(), request.matrices.files.begin(), request.matrices.files.end());
    files.insert(files.end(), request.primer_files.begin(), request.primer_files.end());
    for (std::string const& path :
         {request.options.regions, request.options.annotation, request.options.genes, request.control_regions,
          request.matrices.background_file})
        if (!path.empty())
            files.push_back(path);
    return files;
}

FoundInputs find_inputs(Request const& request, Scope const& scope, Listener& listener) {
    constexpr std::size_t ahead_of_mates = std::size_t{16} << 20U;
    Inputs inputs{request.files.paths, request.input_format, {}, request.stop, request.sequence};
    if (request.sequence)
        return {inputs};
    inputs.sizes.ahead = request.mates == Mates::in_second_file ? ahead_of_mates : 0;
    if (inputs.paths.empty() && request.file_lists.empty())
        throw QueryError("there is no file to search");
    for (std::string const& list : request.file_lists)
        read_paths(list, inputs.paths);
    std::vector<std::string> others = side_files_of(request);
    others.insert(others.end(), request.controls.begin(), request.controls.end());
    if (std::count(inputs.paths.begin(), inputs.paths.end(), "-") +
            std::count(others.begin(), others.end(), "-") >
        1)
        throw QueryError("standard input can be read only once");
    bool const has_directories = std::any_of(inputs.paths.begin(), inputs.paths.end(), is_directory);
    // A missing path may be a mistyped directory, and gets its own error.
    bool const is_glob_idle = !request.files.globs.empty() && !has_directories &&
                              std::all_of(inputs.paths.begin(), inputs.paths.end(), exists);
    if (inputs.paths.empty())
        listener.warn("the list of `--files-from` is empty"_marked);
    else if (is_glob_idle && request.rows == nullptr)
        throw QueryError("`--glob` chooses among the files below a directory, and no input is one; name the "
                         "directory, and put the glob in quotes"_marked);
    Wanted const wanted =
        scope.annotation && !scope.annotation->given ? Wanted::annotations : Wanted::sequences;
    FoundFiles found = expand_directories(inputs.paths, request.files.globs, wanted);
    listener.warn_all(found.warnings);
    // A program may pass one glob with any paths that it is given.
    if (is_glob_idle && request.rows != nullptr)
        listener.warn("a glob chooses among the files below a directory, and no input is one");
    FoundFiles const controls = expand_directories(request.controls, {}, wanted);
    listener.warn_all(controls.warnings);
    inputs.paths = std::move(found.paths);
    inputs.paths.insert(inputs.paths.end(), controls.paths.begin(), controls.paths.end());
    found.errors.insert(found.errors.end(), controls.errors.begin(), controls.errors.end());
    return {std::move(inputs), std::move(found.errors), has_directories, controls.paths.size()};
}

void check_inputs(Request const& request, Query const& query, FoundInputs const& found, Listener& listener) {
    if (request.sequence)
        return check_sequence(query, record_id(found.inputs.paths[0]), *request.sequence, listener);
    // A mistake in the last name should not wait for the search of all the others. But a program that takes
    // rows as they come gets those of the files before it.
    for (std::string const& path : found.inputs.paths)
        if (path != "-" && !request.keeps_going && request.rows == nullptr &&
            ::access(path.c_str(), R_OK) != 0)
            throw InputError(
                fmt::format("{}: cannot open: {}", path, std::generic_category().message(errno)));
    for (std::string const& error : found.errors) {
        if (!request.keeps_going)
            throw InputError(error);
        listener.report_error(error);
    }
    // A wrong MOTIFGREP_INFLATE is a usage error, not the fault of the first gzip file.
    active_inflater();
}

std::optional<std::uint64_t> total_size(Inputs const& inputs) {
    std::optional<std::uint64_t> total = 0;
    for (auto path = inputs.paths.begin(); path != inputs.paths.end() && total; ++path) {
        std::optional<std::uint64_t> const size = inputs.sequence ? std::nullopt : regular_file_size(*path);
        total = size ? std::optional{*total + *size} : std::nullopt;
    }
    return total;
}

} // namespace motifgrep
