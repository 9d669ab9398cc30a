#include "output/file_names.hpp"

#include "input/directories.hpp"
#include "support/text.hpp"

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

bool keeps_promise(std::string_view path, std::string_view format) {
    std::optional<std::string_view> const promised = format_promised_by(path);
    return !promised || promised == format || (promised == "tsv" && (format == "bed" || format == "gff3")) ||
           (format == "bedgraph" && (promised == "tsv" || promised == "bed"));
}

} // namespace motifgrep
