#pragma once

#include "scan/query.hpp"

namespace motifgrep {

/// The starts in a batch that lie in a region or within `margin` of one, in order and apart from each other.
std::vector<Range> starts_in_regions(Batch const& batch, Regions const& regions, std::size_t margin);

/// Keeps the hits that lie wholly inside a region of the query, the wanted way round, if it has any.
std::unique_ptr<Scanner> within_regions(Query const& query, std::unique_ptr<Scanner> all_hits);

} // namespace motifgrep
