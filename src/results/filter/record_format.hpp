#pragma once

#include "input/batch.hpp"

namespace motifgrep {

/// Writes a whole record that was read for rewriting: reads as FASTQ on four lines, FASTA wrapped as it was,
/// others as FASTA.
void append_record(Bytes& output, Batch const& batch, Piece const& piece);

} // namespace motifgrep
