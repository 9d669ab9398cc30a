#pragma once

#include <string_view>

// The words of column titles. A "primer" column may hold sequences or names; a "sequence" column says which.
namespace motifgrep {

inline constexpr std::string_view sequence_words = "SEQUENCE SEQUENCES SEQ PATTERN PATTERNS REGEX";
inline constexpr std::string_view kind_words =
    "MOTIF MOTIFS PRIMER PRIMERS SITE OLIGO GUIDE SGRNA GRNA SPACER BARCODE PEPTIDE ADAPTER "
    "FORWARD FWD LEFT REVERSE REV RIGHT";
inline constexpr std::string_view reverse_words = "REVERSE REV RIGHT R";
inline constexpr std::string_view name_words = "NAME NAMES ID";
inline constexpr std::string_view owner_words = "SAMPLE ENZYME PROTEIN PAIR TARGET";
inline constexpr std::string_view label_words = "GENE LABEL DESCRIPTION";

/// Whether a word of the cell is among `words`, in any case.
bool has_word_of(std::string_view words, std::string_view cell);

/// Whether this is the title that `--pattern-column` gives, if that is no number.
bool is_wanted_title(std::string_view title, std::string_view wanted);

} // namespace motifgrep
