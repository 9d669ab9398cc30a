#pragma once

#include "input/formats/format.hpp"
#include "input/record_id.hpp"

#include <string>

namespace motifgrep {

/// Builds a FASTA-style header from the lines of one GenBank, EMBL or UniProt entry: its name and its
/// description. UniProt's descriptions lack the organism and gene, so these follow as `OS=` and `GN=`, as in
/// its FASTA files.
class FlatFileHeader {
public:
    FlatFileHeader() = default;

    /// Starts with the `LOCUS` or `ID` line. With `adds_organism`, GenBank and EMBL entries get `OS=` too.
    FlatFileHeader(Format format, std::string_view first_line, bool adds_organism);

    void add_line(std::string_view line);

    [[nodiscard]] std::string text() const;
    [[nodiscard]] std::string_view name() const { return name_; }
    [[nodiscard]] std::string_view organism() const;
    [[nodiscard]] bool is_protein() const { return is_protein_; }
    [[nodiscard]] bool states_length() const { return states_length_; }
    /// The length in the first line, or 0 if that has none that can be read.
    [[nodiscard]] std::uint64_t stated_length() const { return stated_length_; }
    [[nodiscard]] RecordMetadata const& metadata() const { return metadata_; }

    /// How many bytes it has kept.
    [[nodiscard]] std::size_t size() const {
        return name_.size() + description_.size() + organism_.size() + genes_.size();
    }

private:
    enum class Topic : std::uint8_t { other, description, organism, genes };

    [[nodiscard]] Topic genbank_topic(std::string_view line) const;
    [[nodiscard]] Topic embl_topic(std::string_view keyword) const;

    void note_accession(std::string_view keyword, std::string_view word);

    std::string name_;
    std::string description_;
    std::string organism_;
    std::string genes_;
    RecordMetadata metadata_;
    std::uint64_t stated_length_ = 0;
    Format format_ = Format::genbank;
    Topic topic_ = Topic::other; ///< What the last line was about.
    bool adds_organism_ = false;
    bool states_length_ = false;
    bool is_protein_ = false;
    bool is_uniprot_ = false;
};

} // namespace motifgrep
