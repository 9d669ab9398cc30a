#pragma once

#include "pattern/matrix/count_matrix.hpp"

namespace motifgrep {

struct MatrixFile {
    std::vector<CountMatrix> matrices; ///< At least one.
    std::vector<std::string> warnings;
};

/// Tells the format by the content. Throws `InputError` if the file cannot be read, and `QueryError` if it is
/// malformed.
MatrixFile read_matrix_file(std::string const& path);

} // namespace motifgrep
