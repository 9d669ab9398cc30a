// Options that can be obeyed as they stand, but were more likely meant otherwise.

#include "annotation/rules.hpp"
#include "input/input_file.hpp"
#include "pattern/matrix/load_matrices.hpp"
#include "request/steps.hpp"
#include "support/fault.hpp"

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

void warn_of_unused_options(Request const& request, Listener& listener) {
    Options const options = effective_options(request);
    if (!options.annotation.empty() && !uses_annotation(options))
        listener.warn("`--annotation` was not read, as no option uses it; add `--with gene`, `--features`, "
                      "`--promoters` or `--proteins`"_marked);
    if (request.has("genetic-code") && !options.translate && !options.proteins)
        listener.warn("`--genetic-code` is not used, as it needs `--translate` or `--proteins`"_marked);
    for (std::string_view const name : {"pattern-column", "name-column"})
        if (request.has(name) && request.has("matrix"))
            listener.warn(fmt::format(
                "`--{}` is not used, as it is for the tables of `-f` and not for `--matrix`"_marked, name));
}

void warn_of_file_as_pattern(Request const& request, Listener& listener) {
    if (request.patterns.size() != 1)
        return;
    // A bare word may be a pattern and by chance a file too.
    if (PatternSource const& only = request.patterns.front();
        !only.is_file && only.text.find_first_of("./") != std::string::npos && regular_file_size(only.text))
        listener.warn(fmt::format("{} is the name of a file, but is taken as a pattern; for the patterns in "
                                  "that file, use `--pattern-file`"_marked,
                                  quote(only.text)));
}

/// The comma of `1,500` may part the thousands, as it may in a typed region.
void warn_of_thousands(Promoters const& promoters, Listener& listener) {
    auto const [upstream, downstream] = promoters;
    if (upstream >= 1 && upstream <= 9 && downstream >= 100 && downstream <= 999)
        listener.warn(fmt::format("each promoter is {0} before its gene and the gene's first {1}; for all "
                                  "{2}{1} before it, write `--promoters {2}{1}`"_marked,
                                  counted(upstream, "base"), downstream, upstream));
}

void warn_of_thresholds(Request const& request, Listener& listener) {
    if (request.has("min-score") && request.has("p-value"))
        listener.warn(
            "`--p-value` is not used, as `--min-score` takes its place; give only one of them"_marked);
    // TFBSTools and JASPAR's site write a relative score as a number between 0 and 1.
    if (double const bits = request.matrices.min_score.value_or(0); bits > 0 && bits < 1)
        listener.warn(fmt::format("`--min-score {}` is a score in bits, and a very low one; for a relative "
                                  "score, write `--min-score {:g}%`"_marked,
                                  bits, bits * 100));
}

} // namespace

void give_usage_warnings(Request const& request, Listener& listener) {
    warn_of_unused_options(request, listener);
    warn_of_file_as_pattern(request, listener);
    if (request.options.promoters)
        warn_of_thousands(*request.options.promoters, listener);
    warn_of_thresholds(request, listener);
}

void refuse_matrices_as_patterns(Request const& request) {
    for (PatternSource const& source : request.patterns)
        if (source.is_file && holds_matrices(source.text))
            throw QueryError(fmt::format(
                "{}: it holds matrices, not patterns; use `--matrix` in place of `--pattern-file`"_marked,
                shown_path(source.text)));
}

} // namespace motifgrep
