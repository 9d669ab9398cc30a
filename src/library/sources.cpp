#include "library/sources.hpp"

#include <cmath>

namespace motifgrep {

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
        keep(read_pattern_file(path, {subject, sources.column}, loaded.patterns).warnings);
    if (loaded.patterns.size() == 0)
        throw QueryError("there is no pattern to search for");
    keep(loaded.patterns.name_warnings());
    return loaded;
}

LoadedMatrices read_sources(MatrixSources const& sources, Options const& options) {
    if (sources.files.empty())
        throw QueryError("there is no matrix to search for");
    if (!(sources.p_value > 0 && sources.p_value <= 1))
        throw QueryError("the p-value must be above 0 and at most 1");
    if (!std::isfinite(sources.min_score.value_or(0)))
        throw QueryError("the minimum score must be a finite number");
    std::optional<BaseValues> const background =
        shares_of(sources.background.value_or(BaseValues{1, 1, 1, 1}));
    if (!background)
        throw QueryError("the background needs four frequencies above 0, as in 0.3, 0.2, 0.2, 0.3");
    return load_matrices({.paths = sources.files,
                          .ids = sources.ids,
                          .options = {*background, sources.p_value, sources.min_score},
                          .is_background_given = sources.background.has_value(),
                          .is_strand_given = options.strand != Strand::both,
                          .threads = options.threads});
}

} // namespace motifgrep
