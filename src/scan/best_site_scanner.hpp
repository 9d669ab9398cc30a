#pragma once

#include "match/matrix/matrix_matcher.hpp"
#include "scan/query.hpp"

namespace motifgrep {

/// For matrices under `--best-site`. Of each piece, or of each region in it, it gives only each matrix's best
/// hit. So the best of each record or region is among them, for `BestHits` to choose. There is a finder for
/// each matrix.
std::unique_ptr<Scanner> make_best_site_scanner(Query const& query, std::span<BestWindows const> finders);

} // namespace motifgrep
