#pragma once

#include <array>
#include <string>
#include <vector>

namespace motifgrep {

/// A number for each of A, C, G and T.
using BaseValues = std::array<double, 4>;

/// The smallest p-value of a wider matrix would be too small for a double.
inline constexpr std::size_t matrix_width_limit = 500;

struct CountMatrix {
    std::string id;
    std::string name;
    std::vector<BaseValues> columns;
};

/// Reads a JASPAR, MEME or bare four-row file. Throws `InputError` if it cannot be read, and `QueryError` if
/// it is malformed.
std::vector<CountMatrix> read_matrix_file(std::string const& path);

} // namespace motifgrep
