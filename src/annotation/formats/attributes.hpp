#pragma once

#include "annotation/feature.hpp"

namespace motifgrep {

/// A feature as its attributes, or the qualifiers of a feature table, describe it. The formats share most
/// keys.
struct Attributes : Feature {
    std::string_view transcript_id;
    std::string_view label;
    std::string_view organism;
    std::string_view code_text;
    std::string_view codon_start;
    std::string_view rank;
    std::string_view pseudo;
    std::string_view biotype;
    std::string_view partial;
    std::string_view start_range;
    std::string_view end_range;
    std::string_view circular;
    std::string_view tag; ///< Only one that says that a CDS has no start.

    /// Where the value of a key goes. Null for a key that is of no use.
    std::string_view* slot_for(std::string_view key);

    /// The first value of a key counts, but `gene` goes before `gene_name`, and all of `transl_except` are
    /// gathered in `texts`.
    void set(std::string_view* slot, std::string_view key, std::string_view value, TextPool& texts);

    /// Works out the members of `Feature` that several keys bear on. Throws `Fault`.
    void derive_fields();
};

/// Reads the ninth column of GFF3 or GTF, and returns whether it was GTF. Values that have to be decoded are
/// kept in `texts`. Throws `Fault`.
bool read_attributes(std::string_view column, Attributes& attributes, TextPool& texts);

/// With each `%2C` and the like as its character, but for line ends and tabs, which become spaces.
std::string percent_decoded(std::string_view text);

} // namespace motifgrep
