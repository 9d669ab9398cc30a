#include "output/output_file.hpp"

#include "input/directories.hpp"
#include "support/text.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <array>

namespace motifgrep {
namespace {

struct FormatEndings {
    std::string_view format;
    std::string_view endings;
};

constexpr std::array format_endings{
    FormatEndings{"tsv", ".TSV"},
    FormatEndings{"csv", ".CSV"},
    FormatEndings{"jsonl", ".JSON .JSONL .NDJSON"},
    FormatEndings{"bed", ".BED"},
    FormatEndings{"gff3", ".GFF .GFF3"},
    FormatEndings{"fasta", ".FA .FASTA .FNA .FAA .FAS .FFN"},
    FormatEndings{"fastq", ".FQ .FASTQ"},
    FormatEndings{"html", ".HTML .HTM"},
    FormatEndings{"bam", ".BAM .UBAM"},
    FormatEndings{"sam", ".SAM"},
    FormatEndings{"cram", ".CRAM"},
    FormatEndings{"genbank", ".GB .GBK .GBFF .GENBANK"},
    FormatEndings{"embl", ".EMBL"},
    FormatEndings{"gtf", ".GTF"},
    FormatEndings{"vcf", ".VCF"},
    FormatEndings{"bedgraph", ".BEDGRAPH .BDG .BG"},
    FormatEndings{"bigbed", ".BB .BIGBED"},
    FormatEndings{"bigwig", ".BW .BIGWIG"},
    FormatEndings{"excel", ".XLSX .XLS .ODS"},
    FormatEndings{"pdf", ".PDF"},
    FormatEndings{"picture", ".PNG .SVG"},
    FormatEndings{"parquet", ".PARQUET"},
    FormatEndings{"archive", ".ZIP .TAR .TGZ"},
};

} // namespace

std::optional<std::string_view> format_implied_by(std::string_view path) {
    path = without_compression_ending(path);
    std::string const ending = to_upper(path.substr(std::min(path.rfind('.'), path.size())));
    for (FormatEndings const& each : format_endings)
        for (std::string_view const known : split(each.endings))
            if (known == ending)
                return each.format;
    return std::nullopt;
}

std::string with_name(std::string_view path, std::string_view name) {
    std::string encoded;
    for (char const letter : name) {
        if (is_letter(letter) || is_digit(letter) || is_one_of(letter, encoded.empty() ? "_+" : "._-+"))
            encoded += letter;
        else
            encoded += fmt::format("%{:02X}", byte_of(letter));
    }
    std::string filled;
    for (std::size_t slot = 0; (slot = path.find(name_placeholder)) != std::string_view::npos;
         path.remove_prefix(slot + name_placeholder.size()))
        filled.append(path.substr(0, slot)).append(encoded);
    return filled.append(path);
}

bool name_suits_format(std::string_view path, std::string_view format) {
    std::optional<std::string_view> const implied = format_implied_by(path);
    return !implied || implied == format || (implied == "tsv" && (format == "bed" || format == "gff3")) ||
           (format == "bedgraph" && (implied == "tsv" || implied == "bed"));
}

} // namespace motifgrep
