#pragma once

#include "annotation/feature.hpp"

namespace motifgrep {

inline constexpr std::size_t location_depth_limit = 32;

/// Reads a location of the INSDC feature table, such as `complement(join(<1..20,31..90))`, with no blanks in
/// it. The parts are from 5' to 3'. There are none if any of it lies in another entry, between two bases, or
/// at an unknown place. `circle` is the length of a circular record, or else 0. Throws `Fault`.
FeatureParts parts_of_location(std::string_view text, std::size_t circle = 0);

} // namespace motifgrep
