#pragma once

#include "pattern/matrix/count_matrix.hpp"

namespace motifgrep {

/// A background from frequencies on any scale. Nothing unless each is a fair way above 0.
std::optional<BaseValues> shares_of(BaseValues frequencies);

/// The shares of a MEME background file, or of the bases on both strands of a sequence file. Throws
/// `InputError` if it cannot be read, and `QueryError` if it gives no background.
BaseValues read_background(std::string const& path);

} // namespace motifgrep
