// Files that were given to the wrong option. The errors of their patterns would not say so.

#include "input/input_file.hpp"
#include "pattern/matrix/matrix_file.hpp"
#include "request/steps.hpp"

#include <fmt/format.h>

namespace motifgrep {
namespace {

bool holds_matrices(std::string const& path) try {
    // A pipe or standard input cannot be read again.
    if (path == "-" || !regular_file_size(path))
        return false;
    read_matrix_file(path);
    return true;
} catch (Error const&) {
    return false;
}

} // namespace

void warn_of_file_as_pattern(Request const& request, Listener& listener) {
    if (request.patterns.size() != 1)
        return;
    // A bare word may be a pattern and by chance a file too.
    if (PatternSource const& only = request.patterns.front();
        !only.is_file && only.text.find_first_of("./") != std::string::npos && regular_file_size(only.text))
        listener.warn(
            fmt::format("{} is the name of a file, but is taken as a pattern; for the patterns in that "
                        "file, use --pattern-file",
                        quote(only.text)));
}

void refuse_matrices_as_patterns(Request const& request) {
    for (PatternSource const& source : request.patterns)
        if (source.is_file && holds_matrices(source.text))
            throw QueryError(fmt::format("{}: it holds matrices, not patterns; use --matrix in place of "
                                         "--pattern-file",
                                         shown_path(source.text)));
}

} // namespace motifgrep
