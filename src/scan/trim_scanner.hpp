#pragma once

#include "scan/query.hpp"

namespace motifgrep {

/// Under `--trim`, leaves the prefix and the suffix out of each hit. The hits keep their order, so their
/// starts may no longer rise, and one may start past the letters that its piece owns.
std::unique_ptr<Scanner> trimmed(Query const& query, std::unique_ptr<Scanner> whole_hits);

} // namespace motifgrep
