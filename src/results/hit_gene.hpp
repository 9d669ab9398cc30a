#pragma once

#include "annotation/gene.hpp"
#include "input/batch.hpp"
#include "pipeline/interval.hpp"

namespace motifgrep {

/// The gene that is told of for a span of a piece's record: that of a protein, else the own gene of `region`,
/// which may be null, else the nearest. None if the record has no genes.
NearGene gene_for(Batch const& batch, std::size_t piece, Range span, Interval const* region,
                  bool is_circular);

} // namespace motifgrep
