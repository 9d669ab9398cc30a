#include "library/sources.hpp"

#include <cmath>
#include <numeric>

namespace motifgrep {
namespace {

BaseValues shares_of(BaseValues frequencies) {
    constexpr double least_share = 1e-6;
    double const sum = std::accumulate(frequencies.begin(), frequencies.end(), 0.0);
    for (double& frequency : frequencies) {
        if (!(frequency > 0 && frequency / sum >= least_share))
            throw QueryError("the background needs four frequencies above 0, as in 0.3, 0.2, 0.2, 0.3");
        frequency /= sum;
    }
    return frequencies;
}

} // namespace

LoadedPatterns read_sources(PatternSources const& sources, Subject subject) {
    if (sources.files.empty() && !sources.column.empty())
        throw QueryError("a column of patterns needs a pattern file");
    LoadedPatterns loaded;
    auto const keep = [&](std::vector<std::string> const& warnings) {
        loaded.warnings.insert(loaded.warnings.end(), warnings.begin(), warnings.end());
    };
    for (NamedPattern const& pattern : sources.patterns)
        loaded.patterns.add(pattern.text, pattern.name);
    for (std::string const& path : sources.files)
        keep(read_pattern_file(path, {subject, sources.column}, loaded.patterns));
    if (loaded.patterns.size() == 0)
        throw QueryError("there is no pattern to search for");
    keep(loaded.patterns.name_warnings());
    return loaded;
}

LoadedMatrices read_sources(MatrixSources const& sources, Strand strand) {
    if (sources.files.empty())
        throw QueryError("there is no matrix to search for");
    if (!(sources.p_value > 0 && sources.p_value <= 1))
        throw QueryError("the p-value must be above 0 and at most 1");
    if (!std::isfinite(sources.min_score.value_or(0)))
        throw QueryError("the minimum score must be a finite number");
    return load_matrices({.paths = sources.files,
                          .ids = sources.ids,
                          .options = {shares_of(sources.background.value_or(BaseValues{1, 1, 1, 1})),
                                      sources.p_value, sources.min_score},
                          .is_background_given = sources.background.has_value(),
                          .is_strand_given = strand != Strand::both});
}

} // namespace motifgrep
