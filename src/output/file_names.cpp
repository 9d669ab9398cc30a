#include "output/file_names.hpp"

#include "input/directories.hpp"
#include "support/text.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <array>

namespace motifgrep {
namespace {

struct Promise {
    std::string_view format;
    std::string_view endings;
};

constexpr std::array promises{
    Promise{"tsv", ".TSV"},
    Promise{"csv", ".CSV"},
    Promise{"jsonl", ".JSON .JSONL .NDJSON"},
    Promise{"bed", ".BED"},
    Promise{"gff3", ".GFF .GFF3"},
    Promise{"fasta", ".FA .FASTA .FNA .FAA .FAS .FFN"},
    Promise{"fastq", ".FQ .FASTQ"},
    Promise{"html", ".HTML .HTM"},
    Promise{"bam", ".BAM .UBAM"},
    Promise{"sam", ".SAM"},
    Promise{"cram", ".CRAM"},
    Promise{"genbank", ".GB .GBK .GBFF .GENBANK"},
    Promise{"embl", ".EMBL"},
    Promise{"gtf", ".GTF"},
    Promise{"vcf", ".VCF"},
    Promise{"bedgraph", ".BEDGRAPH .BDG .BG"},
    Promise{"bigbed", ".BB .BIGBED"},
    Promise{"bigwig", ".BW .BIGWIG"},
    Promise{"excel", ".XLSX .XLS .ODS"},
    Promise{"pdf", ".PDF"},
    Promise{"picture", ".PNG .SVG"},
    Promise{"parquet", ".PARQUET"},
    Promise{"archive", ".ZIP .TAR .TGZ"},
};

} // namespace

std::optional<std::string_view> format_promised_by(std::string_view path) {
    path = without_compression_ending(path);
    std::string const ending = to_upper(path.substr(std::min(path.rfind('.'), path.size())));
    for (Promise const& promise : promises)
        for (std::string_view const known : split(promise.endings))
            if (known == ending)
                return promise.format;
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
    for (std::size_t slot = 0; (slot = path.find(name_slot)) != std::string_view::npos;
         path.remove_prefix(slot + name_slot.size()))
        filled.append(path.substr(0, slot)).append(encoded);
    return filled.append(path);
}

bool keeps_promise(std::string_view path, std::string_view format) {
    std::optional<std::string_view> const promised = format_promised_by(path);
    return !promised || promised == format || (promised == "tsv" && (format == "bed" || format == "gff3")) ||
           (format == "bedgraph" && (promised == "tsv" || promised == "bed"));
}

} // namespace motifgrep
