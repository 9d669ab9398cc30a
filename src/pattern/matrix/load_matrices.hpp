#pragma once

#include "pattern/matrix/weight_matrix.hpp"

namespace motifgrep {

struct MatrixRequest {
    std::vector<std::string> paths;
    std::vector<std::string> ids; ///< Ids or names, in the order of the result. None stands for all.
    MatrixOptions options;
    /// Whether the caller decided these. If not, a file that states others gets a warning.
    bool is_background_given = false;
    bool is_strand_given = false;
    unsigned threads = 1; ///< As `thread_count` takes them.
};

struct LoadedMatrices {
    std::vector<WeightMatrix> matrices;
    std::vector<std::string> warnings;
};

/// Reads the files and makes the chosen matrices ready for a search. Throws `InputError` and `QueryError`.
LoadedMatrices load_matrices(MatrixRequest const& request);

} // namespace motifgrep
