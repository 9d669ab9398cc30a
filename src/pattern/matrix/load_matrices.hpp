#pragma once

#include "pattern/matrix/weight_matrix.hpp"

namespace motifgrep {

struct MatrixFile {
    std::vector<CountMatrix> matrices; ///< At least one.
    std::vector<std::string> warnings;
};

/// Reads all matrices in a file, whose format is detected from its content. Throws `InputError` if the file
/// cannot be read, and `QueryError` if it is malformed.
MatrixFile read_matrix_file(std::string const& path);

/// Scales frequencies to add up to 1. Returns nothing if any would be below a millionth.
std::optional<BaseValues> shares_of(BaseValues frequencies);

/// Reads a MEME background file, or counts the bases on both strands of a sequence file. Throws `InputError`
/// if the file cannot be read, and `QueryError` if it gives no background.
BaseValues read_background(std::string const& path);

struct MatrixRequest {
    std::vector<std::string> paths;
    std::vector<std::string> ids; ///< The ids or names to select, in this order. Empty selects all.
    MatrixOptions options;
    /// Whether the user chose the background and the strand. If not, a file that states its own gets a
    /// warning.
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
