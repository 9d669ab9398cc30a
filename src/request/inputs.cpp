// From the names that a request gives to the files that are read.

#include "annotation/transforms.hpp"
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

/// The paths of the request and of its lists, before directories are walked.
std::vector<std::string> given_paths(Request const& request) {
    std::vector<std::string> paths = request.files.paths;
    if (paths.empty() && request.file_lists.empty())
        throw QueryError("there is no file to search");
    for (std::string const& list : request.file_lists)
        read_paths(list, paths);
    std::ptrdiff_t uses = 0;
    for (std::vector<std::string> const& some : {paths, request.controls, side_files_of(request)})
        uses += std::count(some.begin(), some.end(), "-");
    if (uses > 1)
        throw QueryError("standard input can be read only once");
    return paths;
}

bool may_be_dna(Request const& request) {
    Alphabet const alphabet = effective_options(request).alphabet;
    return alphabet == Alphabet::dna || alphabet == Alphabet::automatic;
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
    FoundInputs found{{.sizes = request.read_sizes, .stop = request.stop}};
    std::vector<Input>& files = found.inputs.files;
    if (request.sequence) {
        files.push_back(
            {.path = request.files.paths.at(0), .annotation = scope.annotation, .letters = request.sequence});
        return found;
    }
    std::vector<std::string> const paths = given_paths(request);
    found.has_directories = std::any_of(paths.begin(), paths.end(), is_directory);
    // A missing path may be a mistyped directory, and gets its own error.
    bool const is_glob_unused = !request.files.globs.empty() && !found.has_directories &&
                                std::all_of(paths.begin(), paths.end(), exists);
    if (paths.empty())
        listener.warn("the list of `--files-from` is empty"_marked);
    else if (is_glob_unused && request.caller == Caller::command_line)
        throw QueryError("`--glob` chooses among the files below a directory, and no input is one; name the "
                         "directory, and put the glob in quotes"_marked);
    bool const has_own_annotations = scope.annotation && !scope.annotation->given;
    auto const add = [&](FoundFiles more, Input const& input) {
        listener.warn_all(more.warnings);
        found.errors.insert(found.errors.end(), more.errors.begin(), more.errors.end());
        for (std::string& path : more.paths)
            files.emplace_back(input).path = std::move(path);
    };
    Wanted const wanted = has_own_annotations ? Wanted::annotations : Wanted::sequences;
    add(expand_directories(paths, request.files.globs, wanted),
        {.format = request.input_format,
         .mate = request.mates == Mates::interleaved ? Mate::interleaved : Mate::none,
         .annotation = scope.annotation});
    // A program may pass one glob with any paths that it is given.
    if (is_glob_unused)
        listener.warn("a glob chooses among the files below a directory, and no input is one");
    // `--annotation` describes the inputs and not the controls, but a control may have an annotation inside.
    add(expand_directories(request.controls, {}, wanted),
        {.format = request.input_format,
         .role = Role::controls,
         .annotation = has_own_annotations ? scope.annotation : nullptr});
    if (request.mates == Mates::in_second_file) {
        files.at(0).mate = Mate::first;
        files.at(1).mate = Mate::second;
        // One program may write both pipes, and must not be left waiting at one while we read the other.
        found.inputs.sizes.ahead = std::size_t{16} << 20U;
    }
    return found;
}

RecordTransforms make_transforms(Request const& request, Scope const& scope, Input const& input,
                                 BatchShape const& shape) {
    RecordTransforms transforms;
    if (input.annotation)
        transforms.push_back(make_annotator(input, shape, request.has_genome_coordinates));
    // Listed regions are places in the inputs, so a file of controls can only be cut by its own annotation.
    bool const is_control = input.role == Role::controls;
    bool const has_regions =
        scope.regions && (!is_control || (input.annotation && scope.listed_regions() == nullptr));
    if (request.command == Command::enrich && has_regions)
        transforms.push_back(make_region_cutter(
            {.regions = scope.regions.get(),
             .control_regions = is_control ? nullptr : scope.control_regions.get(),
             .follows_strands = request.options.strand == Strand::both && may_be_dna(request),
             .keeps_unannotated = is_control}));
    return transforms;
}

void check_inputs(Request const& request, Query const& query, FoundInputs const& found, Listener& listener) {
    if (request.sequence)
        return check_sequence(query, record_id(found.inputs.files[0].path), *request.sequence, listener);
    // A typing error in the last path should be reported before all the other files are searched. But a
    // program that takes rows as they come expects those of the earlier files first.
    for (Input const& input : found.inputs.files)
        if (input.path != "-" && !request.keeps_going && request.rows == nullptr &&
            ::access(input.path.c_str(), R_OK) != 0)
            throw InputError(
                fmt::format("{}: cannot open: {}", input.path, std::generic_category().message(errno)));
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
    for (auto input = inputs.files.begin(); input != inputs.files.end() && total; ++input) {
        std::optional<std::uint64_t> const size =
            input->letters ? std::nullopt : regular_file_size(input->path);
        total = size ? std::optional{*total + *size} : std::nullopt;
    }
    return total;
}

} // namespace motifgrep
