#pragma once

#include "input/formats/format.hpp"
#include "support/buffer.hpp"

#include <optional>
#include <string>
#include <string_view>

namespace motifgrep {

// Formats that we do not read but are often given, so that an error can name them.

struct ForeignKind {
    std::string_view description;
    bool holds_sequences = false;
};

/// Recognises a binary format by the first bytes of a file.
std::optional<ForeignKind> binary_kind_of(std::string_view start);

/// Recognises a binary or a text format in the same way.
std::optional<ForeignKind> foreign_kind_of_file(std::string_view start);

/// Recognises a format that begins like FASTA or FASTQ, by its first lines. Reading it as one of those would
/// give wrong positions, or no hits at all.
std::optional<ForeignKind> foreign_kind_of_record(std::string_view start);

/// Whether a line looks like residues. Such a line must not be skipped as a title, which would lose them.
bool looks_like_sequence(std::string_view line);

/// Finds the first record of a file, and with it the format. Throws a `Fault` that says what the file looks
/// like if it is no sequence file.
class Sniffer {
public:
    /// In a file that is read verbatim, digits are letters like any other. With `keeps_gff`, the features of
    /// a GFF file count as the start of its FASTA part.
    explicit Sniffer(bool is_verbatim, bool keeps_gff = false)
        : is_verbatim_{is_verbatim}, keeps_gff_{keeps_gff} {}

    /// Takes the next chunk, and returns the format once it is known. `text` then holds everything from the
    /// first record on. Until then, and for a file with no record, returns `automatic`.
    Format sniff(Bytes& text, bool is_last);

    /// The line of the first record.
    [[nodiscard]] std::uint64_t line_number() const { return line_number_; }
    [[nodiscard]] std::uint64_t title_lines() const { return title_lines_; }
    [[nodiscard]] bool has_kept_gff() const { return keeps_gff_ && is_in_features_; }
    /// Whether it has skipped a CDS that names its product.
    [[nodiscard]] bool has_products() const { return has_products_; }

private:
    void check_first_record(Format format, std::string_view text) const;
    /// Returns the format if a record begins at `start`. Otherwise skips the line, and returns `automatic`.
    Format read_line(std::string_view start);
    void skip_line(std::string_view line);

    bool is_verbatim_;
    bool keeps_gff_;
    bool has_products_ = false;
    Bytes buffered_;
    std::uint64_t line_number_ = 1;
    std::uint64_t title_lines_ = 0;
    std::uint64_t first_title_line_ = 0;
    /// The first skipped line with tabs. If SAM follows, it was a damaged record.
    std::uint64_t first_row_line_ = 0;
    bool is_inside_line_ = false;
    bool is_in_features_ = false; ///< Whether it is among the features of a GFF file.
    bool has_checked_start_ = false;
};

/// Whether `path` is a regular file of sequences, even in a format that we refuse.
bool is_sequence_file(std::string const& path);

} // namespace motifgrep
