#pragma once

#include <string_view>

// Most letters are nucleotide codes, so a text can pass for a DNA motif and yet be meant as something else.
namespace motifgrep {

/// Whether its only lower-case letters are such as vendors put before the bases of RNA, as in `rGrAmC`.
bool has_sugar_marks(std::string_view text);

/// Inosine pairs with every base. A peptide may have only I and nucleotide codes too, but few bases.
bool has_inosine(std::string_view text);

/// Such as EcoRI or Sau3AI. Some, such as AccI, would pass for codes and inosine.
bool names_enzyme(std::string_view text);

/// Whether a motif is in PROSITE's style, and has nucleotide codes that are amino acids too. For DNA, people
/// write runs of bases, N for any, and no code inside a class.
bool looks_like_peptide(std::string_view text);

} // namespace motifgrep
