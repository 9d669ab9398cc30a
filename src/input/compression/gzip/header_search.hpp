#pragma once

#include "input/compression/gzip/bit_reader.hpp"

#include <optional>

namespace motifgrep::gzip {

/// The first bit from the position of `input` up to `end` at which the header of a dynamic block may begin.
/// Nothing marks a header, so this is a guess both ways: it may be wrong, and it passes over unusual headers.
std::optional<std::size_t> find_likely_header(BitReader input, std::size_t end);

} // namespace motifgrep::gzip
