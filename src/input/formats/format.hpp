#pragma once

#include <cstdint>
#include <string_view>

namespace motifgrep {

enum class Format : std::uint8_t { automatic, fasta, fastq, genbank, embl, sam, bam, raw };

constexpr std::string_view name_of(Format format) {
    switch (format) {
    case Format::fasta: return "FASTA";
    case Format::fastq: return "FASTQ";
    case Format::genbank: return "GenBank";
    case Format::embl: return "EMBL";
    case Format::sam: return "SAM";
    case Format::bam: return "BAM";
    case Format::raw: return "raw text";
    default: return "empty";
    }
}

/// Whether the records are reads with qualities, which are written as FASTQ.
constexpr bool holds_reads(Format format) {
    return format == Format::fastq || format == Format::sam || format == Format::bam;
}

/// Whether the records are entries with annotation.
constexpr bool is_flat_file(Format format) {
    return format == Format::genbank || format == Format::embl;
}

/// The format whose records begin with a line like this, or `automatic`.
constexpr Format format_begun_by(std::string_view line) {
    if (line.starts_with('>'))
        return Format::fasta;
    if (line.starts_with('@'))
        return Format::fastq;
    if (line.starts_with("LOCUS ") || line.starts_with("LOCUS\t"))
        return Format::genbank;
    return line.starts_with("ID   ") ? Format::embl : Format::automatic;
}

constexpr bool begins_comment(char first) {
    return first == ';' || first == '#' || first == '!';
}

inline constexpr std::string_view gff_version_line = "##gff-version";

/// How many lines of title may stand above a record. The preamble of a GenBank release file has ten.
inline constexpr std::uint64_t title_line_limit = 12;

} // namespace motifgrep
