#pragma once

#include "pattern/sheet/sheet.hpp"

#include <string_view>

namespace motifgrep {

/// How likely a cell is to be a pattern, from least to most.
enum class CellContent : std::uint8_t {
    no_pattern,
    word,        ///< In lower case. It could be a peptide, but is more likely a name.
    short_motif, ///< May be a gene's name, as many of those are valid peptides.
    long_motif,
    bases
};

CellContent content_of(std::string_view cell, Subject subject);

bool is_whole_number(std::string_view cell);

/// Whether the cell is a number, maybe with a unit, or what R and spreadsheets write for a missing one.
bool is_quantity(std::string_view cell);

// The words of column titles. A "primer" column may hold sequences or names; a "sequence" column says which.

inline constexpr std::string_view sequence_words = "SEQUENCE SEQUENCES SEQ PATTERN PATTERNS REGEX";
inline constexpr std::string_view kind_words =
    "MOTIF MOTIFS PRIMER PRIMERS SITE OLIGO GUIDE SGRNA GRNA SPACER BARCODE PEPTIDE ADAPTER "
    "FORWARD FWD LEFT REVERSE REV RIGHT";
inline constexpr std::string_view forward_words = "FORWARD FWD FW FOR F FP LEFT SENSE UPPER";
inline constexpr std::string_view reverse_words = "REVERSE REV RV R RP RIGHT ANTISENSE ANTI LOWER";
inline constexpr std::string_view probe_words = "PROBE P PR PRB";
inline constexpr std::string_view name_words = "NAME NAMES ID";
inline constexpr std::string_view owner_words = "SAMPLE ENZYME PROTEIN PAIR TARGET";
inline constexpr std::string_view label_words = "GENE LABEL DESCRIPTION";
/// Titles of columns that describe a pattern, and so cannot be its name.
inline constexpr std::string_view property_words = "SIZE LENGTH LEN BP SCORE EFFICIENCY TM TA GC %GC GC% "
                                                   "COUNT COUNTS HITS OCCURRENCES RECORDS START END POSITION "
                                                   "STRAND POOL LANE SCALE NOTE NOTES COMMENT COMMENTS";

/// Whether the whole cell is one of `words`, in any case.
bool is_word_of(std::string_view words, std::string_view cell);

/// Whether a word of the cell is among `words`, in any case.
bool has_word_of(std::string_view words, std::string_view cell);

/// Like `has_word_of`, but a capital or a digit also begins a word, as in `FwdPrimer1`. Many names would pass
/// this test, so it is only for cells that are known to be titles.
bool has_part_of(std::string_view words, std::string_view title);

/// Whether the whole cell is a title such as "name", "product" or "Protein names".
bool is_title_of_protein_names(std::string_view cell);

/// Whether this is the title that `--pattern-column` or `--name-column` gives, if that is no number.
bool is_wanted_title(std::string_view title, std::string_view wanted);

} // namespace motifgrep
