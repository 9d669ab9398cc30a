#include "input/formats/sniffer.hpp"

#include "input/compression/decoder.hpp"
#include "support/fault.hpp"
#include "support/text.hpp"

#include <algorithm>
#include <array>
#include <span>

namespace motifgrep {
namespace {

struct Signature {
    std::string_view start;
    ForeignKind kind;
};

using namespace std::string_view_literals;

constexpr ForeignKind office_file{"a Word or Excel file (save it as plain text)"};
constexpr ForeignKind cram{"a CRAM file (convert it with 'samtools fastq --reference GENOME.fa FILE.cram')",
                           true};
constexpr ForeignKind two_bit{"a 2bit file (convert it with 'twoBitToFa')", true};

/// No text could begin like these.
constexpr std::array binary_signatures{
    Signature{"CRAM\1", cram},
    Signature{"CRAM\2", cram},
    Signature{"CRAM\3", cram},
    Signature{"CRAM\4", cram},
    Signature{"NCBI.sra", {"an SRA archive (convert it with 'fasterq-dump')", true}},
    Signature{"\x43\x27\x41\x1a", two_bit},
    Signature{"\x1a\x41\x27\x43", two_bit},
    Signature{"\t\0\0\0\x0eSnapGene"sv,
              {"a SnapGene file (export it from SnapGene as GenBank or FASTA)", true}},
    Signature{"ABIF\0"sv, {"an ABI trace (convert it with 'seqret -sformat abi')", true}},
    Signature{"PK\3\4", {"a zip archive (unpack it first)"}},
    Signature{"\xD0\xCF\x11\xE0",
              {"an older Word or Excel file, or one with a password (save it as plain text)"}},
    Signature{"{\\rtf", {"a Word or RTF file (save it as plain text)"}},
    Signature{"%PDF-", {"a PDF file"}},
};

constexpr ForeignKind web_page{"an HTML page (did a download fail?)"};
constexpr ForeignKind alignment{"an alignment (convert it to FASTA with 'seqret', and add `--degap`)"_marked,
                                true};

/// In upper case.
constexpr std::array text_signatures{
    Signature{"CLUSTAL ", alignment},
    Signature{"MUSCLE (", alignment},
    Signature{"# STOCKHOLM", alignment},
    Signature{"#NEXUS", alignment},
    Signature{"!!AA_MULTIPLE_ALIGNMENT", alignment},
    Signature{"!!NA_MULTIPLE_ALIGNMENT", alignment},
    Signature{"##FILEFORMAT=VCF", {"a VCF file"}},
    Signature{"<!DOCTYPE HTML", web_page},
    Signature{"<HTML", web_page},
    Signature{"<HEAD", web_page},
    Signature{"<?XML", {"an XML or HTML page (did a download fail?)"}},
};

std::optional<ForeignKind> kind_by(std::span<Signature const> signatures, std::string_view start) {
    for (Signature const& signature : signatures)
        if (start.starts_with(signature.start))
            return signature.kind;
    return std::nullopt;
}

/// PIR begins as `>P1;name`, and has a line of description before the sequence. FASTA may have such an id
/// too, as in USEARCH's `>P1;size=8`, but then letters follow at once.
bool is_pir(std::string_view header, std::string_view second_line, bool has_third_line) {
    constexpr std::size_t longer_than_a_name = 30;
    if (header.size() < 4 || header[3] != ';' || is_one_of('=', header) ||
        !contains(">P1>F1>DL>DC>RL>RC>N1>N3>XX", header.substr(0, 3)))
        return false;
    bool const is_letters =
        !second_line.empty() && std::all_of(second_line.begin(), second_line.end(),
                                            [](char letter) { return is_letter(letter) || letter == '-'; });
    return has_third_line && !(is_letters && second_line.size() >= longer_than_a_name);
}

/// A SOLiD read is one base, and then a digit for each change of base.
bool is_colour_space(std::string_view line) {
    constexpr std::size_t more_than_a_position = 8;
    bool const has_base = !line.empty() && is_one_of(to_upper(line.front()), "ACGTN");
    line.remove_prefix(has_base ? 1 : 0);
    return consists_of("0123.", line) && !consists_of(".", line) &&
           line.size() >= (has_base ? 2 : more_than_a_position);
}

} // namespace

std::optional<ForeignKind> binary_kind_of(std::string_view start) {
    constexpr std::size_t tar_mark_offset = 257;
    if (start.size() > tar_mark_offset && start.substr(tar_mark_offset).starts_with("ustar") &&
        start[tar_mark_offset - 1] == '\0')
        return ForeignKind{"a tar archive (unpack it first)"};
    if (start.starts_with("PK\3\4") && (contains(start, "[Content_Types].xml") || contains(start, "word/")))
        return office_file;
    if (start.starts_with("\x1f\x8b") || compression_of(start) != Compression::none)
        return ForeignKind{"data that was compressed twice"};
    return kind_by(binary_signatures, start);
}

std::optional<ForeignKind> foreign_kind_of_file(std::string_view start) {
    std::optional<ForeignKind> const kind = binary_kind_of(start);
    return kind ? kind
                : kind_by(text_signatures,
                          to_upper(start.substr(std::min(start.find_first_not_of(" \t\n"), start.size()))));
}

std::optional<ForeignKind> foreign_kind_of_record(std::string_view start) {
    std::string_view const header = trim(take_line(start));
    std::string_view const line = trim(take_line(start));
    std::string_view const third_line = trim(take_line(start));
    if (is_pir(header, line, !third_line.empty() && !third_line.starts_with('>')))
        return ForeignKind{"PIR (convert it with 'seqret -sformat pir')", true};
    if (is_colour_space(line))
        return ForeignKind{"SOLiD colour space, which has digits in place of bases", true};
    if (consists_of("0123456789- \t", line) && split(line).size() > 2 && !consists_of("- \t", line))
        return ForeignKind{"a file of quality scores", true};
    return std::nullopt;
}

} // namespace motifgrep
