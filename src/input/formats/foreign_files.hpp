#pragma once

#include <optional>
#include <string_view>

// Files that get mistaken for those that we read, so that a refusal can name them.
namespace motifgrep {

struct ForeignKind {
    std::string_view description;
    bool holds_sequences = false;
};

/// By the first bytes of a file that is no text.
std::optional<ForeignKind> binary_kind_of(std::string_view start);

/// By the first bytes of any file.
std::optional<ForeignKind> foreign_kind_of_file(std::string_view start);

/// By the first lines of what begins like a FASTA or FASTQ record. To read these as such would give wrong
/// positions, or no hits at all.
std::optional<ForeignKind> foreign_kind_of_record(std::string_view start);

} // namespace motifgrep
