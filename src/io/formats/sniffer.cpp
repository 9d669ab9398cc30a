#include "io/formats/sniffer.hpp"

#include "io/compression/decoder.hpp"
#include "io/fault.hpp"
#include "support/text.hpp"

#include <algorithm>
#include <array>
#include <utility>

namespace motifgrep {
namespace {

/// How much of a line, or of the file, is enough to judge it by.
constexpr std::size_t telling_length = 1024;

struct Signature {
    std::string_view start; ///< In upper case.
    std::string_view kind;
};

constexpr std::array signatures{
    Signature{"BAM\1", "a BAM file (convert it with 'samtools fastq')"},
    Signature{"CRAM\2", "a CRAM file (convert it with 'samtools fastq')"},
    Signature{"CRAM\3", "a CRAM file (convert it with 'samtools fastq')"},
    Signature{"@HD\tVN:", "a SAM file (convert it with 'samtools fastq')"},
    Signature{"@SQ\tSN:", "a SAM file (convert it with 'samtools fastq')"},
    Signature{"NCBI.SRA", "an SRA archive (convert it with 'fasterq-dump')"},
    Signature{"\x43\x27\x41\x1a", "a 2bit file (convert it with 'twoBitToFa')"},
    Signature{"##FILEFORMAT=VCF", "a VCF file"},
    Signature{"##GFF-VERSION", "a GFF file"},
    Signature{"PK\3\4", "a zip archive (unpack it first)"},
    Signature{"\xD0\xCF\x11\xE0", "a Word or Excel file (save it as plain text)"},
    Signature{"{\\RTF", "a Word or RTF file (save it as plain text)"},
    Signature{"%PDF-", "a PDF file"},
    Signature{"<!DOCTYPE HTML", "an HTML page (did a download fail?)"},
    Signature{"<HTML", "an HTML page (did a download fail?)"},
    Signature{"<HEAD", "an HTML page (did a download fail?)"},
    Signature{"<?XML", "an XML or HTML page (did a download fail?)"},
};

/// What a file is, if it is of a kind that gets mistaken for a sequence file.
std::string_view foreign_kind(std::string_view start) {
    constexpr std::size_t tar_mark_offset = 257;
    if (start.size() > tar_mark_offset && start.substr(tar_mark_offset).starts_with("ustar") &&
        start[tar_mark_offset - 1] == '\0')
        return "a tar archive (unpack it first)";
    if (start.starts_with("PK\3\4") && (contains(start, "[Content_Types].xml") || contains(start, "word/")))
        return "a Word or Excel file (save it as plain text)";
    if (start.starts_with("\x1f\x8b") || compression_of(start) != Compression::none)
        return "data that was compressed twice";
    std::string const upper =
        to_upper(start.substr(std::min(start.find_first_not_of(" \t\n"), start.size())));
    for (Signature const& signature : signatures)
        if (upper.starts_with(signature.start))
            return signature.kind;
    return {};
}

Fault no_sequence_file(std::uint64_t line, std::string_view kind) {
    return {line, "this is not FASTA, FASTQ, GenBank or EMBL; it looks like " + std::string{kind}};
}

constexpr std::string_view plain_text = "other text (--input-format raw searches any file)";

} // namespace

bool looks_like_sequence(std::string_view line) {
    constexpr std::size_t fewest_bases = 4;
    constexpr std::size_t longer_than_a_word = 20;
    std::size_t letters = 0;
    std::size_t bases = 0;
    for (char const letter : line) {
        if (!is_letter(letter) && !is_digit(letter) && !is_one_of(letter, " \t*-."))
            return false;
        letters += is_letter(letter) ? 1U : 0U;
        bases += is_one_of(to_upper(letter), "ACGTUN") ? 1U : 0U;
    }
    return (bases == letters && bases >= fewest_bases) ||
           (letters >= longer_than_a_word && line.find_first_of(" \t.0123456789") == std::string_view::npos);
}

Format Sniffer::sniff(Bytes& text, bool is_last) {
    if (held_.empty())
        held_.swap(text);
    else
        append(held_, view(text));
    text.clear();
    std::string_view rest = view(held_);
    Format format = Format::automatic;
    while (!rest.empty() && (rest.size() >= telling_length || is_last)) {
        if (!std::exchange(has_checked_start_, true))
            if (std::string_view const kind = foreign_kind(rest.substr(0, telling_length)); !kind.empty())
                throw no_sequence_file(1, kind);
        std::size_t const end = std::min(rest.find('\n'), rest.size());
        if (!is_inside_line_) {
            std::string_view const line = rest.substr(0, std::min(end, telling_length));
            format = trim(line).starts_with('>') ? Format::fasta : format_begun_by(line);
            if (format != Format::automatic)
                break;
            skip_line(trim(line));
        }
        is_inside_line_ = end == rest.size();
        line_number_ += is_inside_line_ ? 0 : 1;
        rest.remove_prefix(std::min(end + 1, rest.size()));
    }
    held_.erase(held_.begin(), held_.end() - static_cast<std::ptrdiff_t>(rest.size()));
    if (format != Format::automatic)
        held_.swap(text);
    else if (is_last && title_lines_ != 0)
        throw no_sequence_file(first_title_line_, plain_text);
    return format;
}

void Sniffer::skip_line(std::string_view line) {
    if (std::any_of(line.begin(), line.end(),
                    [](char letter) { return is_control(letter) && letter != '\t'; }))
        throw no_sequence_file(line_number_, "binary data, or UTF-16 with no byte-order mark");
    if (line.empty() || begins_comment(line.front()))
        return;
    if (looks_like_sequence(line) || line == "+")
        throw no_sequence_file(line_number_, "a bare sequence with no header (put a line '>name' above it)");
    if (title_lines_++ == 0)
        first_title_line_ = line_number_;
    if (title_lines_ > title_line_limit)
        throw no_sequence_file(first_title_line_, plain_text);
}

} // namespace motifgrep
