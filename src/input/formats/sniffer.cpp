#include "input/formats/sniffer.hpp"

#include "input/byte_source.hpp"
#include "input/formats/sam.hpp"
#include "input/text_decoder.hpp"
#include "support/fault.hpp"
#include "support/text.hpp"

#include <algorithm>
#include <utility>

namespace motifgrep {
namespace {

/// How much of a line, or of the file, is enough to judge it by.
constexpr std::size_t sniff_length = 1024;

class NoSequenceFile : public Fault {
public:
    NoSequenceFile(std::uint64_t line, ForeignKind kind)
        : Fault{line, "this is not FASTA, FASTQ, GenBank, EMBL, SAM or BAM; it looks like " +
                          std::string{kind.description}},
          holds_sequences{kind.holds_sequences} {}

    bool holds_sequences;
};

constexpr ForeignKind plain_text{"other text (`--input-format raw` searches any file)"_marked};

/// A GFF feature has nine columns. Its start and end are the fourth and fifth.
bool is_gff(std::string_view line) {
    std::vector<std::string_view> const cells = split(line, "\t");
    return line.starts_with(gff_version_line) ||
           (cells.size() >= 8 && cells[6].size() == 1 && is_one_of(cells[6][0], "+-.?") &&
            parse_number<std::uint64_t>(cells[3]) && parse_number<std::uint64_t>(cells[4]));
}

/// Whether the text is a table. Its rows may begin with '>' or '@', but then the next one has a tab or a
/// comma.
bool is_table(std::string_view text) {
    std::string_view const first = take_line(text);
    return (text.empty() ? first : take_line(text)).find_first_of("\t,") != std::string_view::npos;
}

/// Returns BAM, or `automatic` for what may be text. Throws for a format that we do not read.
Format format_by_signature(std::string_view start) {
    if (start.starts_with(bam_magic))
        return Format::bam;
    if (std::optional<ForeignKind> const kind = foreign_kind_of_file(start))
        throw NoSequenceFile(1, *kind);
    return Format::automatic;
}

/// The format of a text that begins with a header line or a record, or `automatic`.
Format format_of(std::string_view start) {
    if (begins_like_sam(start))
        return Format::sam;
    std::string_view const line = take_line(start);
    return trim(line).starts_with('>') ? Format::fasta : format_begun_by(line);
}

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
    if (buffered_.empty())
        buffered_.swap(text);
    else
        append(buffered_, view(text));
    text.clear();
    std::string_view rest = view(buffered_);
    Format format = Format::automatic;
    while (!rest.empty() && (rest.size() >= sniff_length || is_last)) {
        if (!std::exchange(has_checked_start_, true))
            format = format_by_signature(rest.substr(0, sniff_length));
        if (format != Format::automatic)
            break;
        std::size_t const end = std::min(rest.find('\n'), rest.size());
        if (!is_inside_line_ && (format = read_line(rest.substr(0, sniff_length))) != Format::automatic)
            break;
        is_inside_line_ = end == rest.size();
        line_number_ += is_inside_line_ ? 0 : 1;
        rest.remove_prefix(std::min(end + 1, rest.size()));
    }
    buffered_.erase(buffered_.begin(), buffered_.end() - static_cast<std::ptrdiff_t>(rest.size()));
    if (format != Format::automatic)
        buffered_.swap(text);
    else if (is_last && is_in_features_)
        throw NoSequenceFile(1, {"a GFF file with no ##FASTA part, and so with no sequences (it is for "
                                 "`--annotation`, or for names `--proteins`)"_marked});
    else if (is_last && title_lines_ != 0)
        throw NoSequenceFile(first_title_line_, plain_text);
    check_first_record(format, view(text));
    return format;
}

Format Sniffer::read_line(std::string_view start) {
    if (Format const format = format_of(start);
        format == Format::fasta || (format != Format::automatic && !is_in_features_))
        return format;
    skip_line(trim(take_line(start)));
    return has_kept_gff() ? Format::fasta : Format::automatic;
}

void Sniffer::check_first_record(Format format, std::string_view text) const {
    if (format == Format::sam && first_row_line_ != 0)
        throw Fault(first_row_line_, "this is neither a header line nor a record, though SAM follows");
    if ((format == Format::fasta || format == Format::fastq) && !is_verbatim_ && !has_kept_gff())
        if (std::optional<ForeignKind> const kind = foreign_kind_of_record(text.substr(0, sniff_length)))
            throw NoSequenceFile(line_number_, *kind);
}

void Sniffer::skip_line(std::string_view line) {
    if (std::any_of(line.begin(), line.end(),
                    [](char letter) { return is_control(letter) && letter != '\t'; }))
        throw NoSequenceFile(line_number_, {"binary data, or UTF-16 with no byte-order mark"});
    is_in_features_ = is_in_features_ || is_gff(line);
    has_products_ =
        has_products_ || (is_in_features_ && contains(line, "\tCDS\t") && contains(line, "product="));
    if (is_in_features_ || line.empty() || begins_comment(line.front()))
        return;
    if (looks_like_sequence(line) || line == "+")
        throw NoSequenceFile(line_number_, {"a bare sequence with no header (put a line '>name' above it)"});
    if (first_row_line_ == 0 && is_one_of('\t', line))
        first_row_line_ = line_number_;
    if (title_lines_++ == 0)
        first_title_line_ = line_number_;
    if (title_lines_ > title_line_limit)
        throw NoSequenceFile(first_title_line_, plain_text);
}

bool is_sequence_file(std::string const& path) try {
    if (path == "-" || !regular_file_size(path))
        return false;
    ByteSource source{path, default_chunk_size};
    TextDecoder decoder{bam_magic};
    Sniffer sniffer{false};
    for (Chunk chunk; !chunk.is_last;) {
        source.read(chunk);
        decoder.decode(chunk.text, chunk.is_last);
        if (Format const format = sniffer.sniff(chunk.text, chunk.is_last); format != Format::automatic)
            return (format != Format::fasta && format != Format::fastq) || !is_table(view(chunk.text));
    }
    return false;
} catch (NoSequenceFile const& refusal) {
    return refusal.holds_sequences;
} catch (std::runtime_error const&) {
    return false;
}

} // namespace motifgrep
