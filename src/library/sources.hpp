#pragma once

#include "pattern/files/pattern_file.hpp"
#include "pattern/matrix/load_matrices.hpp"

#include <motifgrep/searcher.hpp>

// Reads what the caller wants searched for.
namespace motifgrep {

struct LoadedPatterns {
    PatternList patterns;
    std::vector<std::string> warnings;
};

LoadedPatterns read_sources(PatternSources const& sources, Subject subject);
LoadedMatrices read_sources(MatrixSources const& sources, Options const& options);

} // namespace motifgrep
