#pragma once

#include "pattern/sheet/entries.hpp"

namespace motifgrep {

/// How surely a cell is a pattern, from least to most.
enum class CellContent : std::uint8_t {
    no_pattern,
    word,        ///< In lower case. It could be a peptide, but is more likely a name.
    short_motif, ///< Many a gene's name is a short peptide.
    long_motif,
    bases
};

CellContent content_of(std::string_view cell, Subject subject);

bool is_whole_number(std::string_view cell);

/// A number, maybe with a unit, or what R and spreadsheets write for a missing one.
bool is_quantity(std::string_view cell);

} // namespace motifgrep
