#pragma once

#include "annotation/feature.hpp"

#include <functional>

namespace motifgrep {

/// Calls `add` for each record that a file of GFF3, GTF, GenBank or EMBL tells of. Its sequences are skipped.
/// Throws `InputError` if it cannot be read, and `Fault` if it is malformed.
void read_annotation_file(std::string const& path, FeatureNeeds const& needs,
                          std::function<void(RecordFeatures)> const& add);

} // namespace motifgrep
