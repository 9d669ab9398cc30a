#pragma once

#include <string_view>

namespace motifgrep {

/// Whether the brackets that end a title hold a part of an enzyme's name, as in "Superoxide dismutase [Mn]"
/// or "GMP synthase [glutamine-hydrolyzing]". Prokka prints these where NCBI has the organism.
bool is_cofactor(std::string_view inside);

} // namespace motifgrep
