#pragma once

#include "pattern/matrix/weight_matrix.hpp"

namespace motifgrep {

struct MatrixFile {
    std::vector<CountMatrix> matrices; ///< At least one.
    std::vector<std::string> warnings;
};

/// Tells the format by the content. Throws `InputError` if the file cannot be read, and `QueryError` if it is
/// malformed.
MatrixFile read_matrix_file(std::string const& path);

/// A background from frequencies on any scale. Nothing unless each is a fair way above 0.
std::optional<BaseValues> shares_of(BaseValues frequencies);

/// The shares of a MEME background file, or of the bases on both strands of a sequence file. Throws
/// `InputError` if it cannot be read, and `QueryError` if it gives no background.
BaseValues read_background(std::string const& path);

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
