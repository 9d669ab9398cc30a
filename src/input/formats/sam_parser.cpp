#include "input/formats/sam.hpp"

#include "input/formats/kernels.hpp"
#include "input/line_joiner.hpp"
#include "support/text.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <array>

namespace motifgrep {
namespace {

/// The places of a line's columns, up to the last that it must have.
struct Column {
    static constexpr std::size_t name = 0;
    static constexpr std::size_t flag = 1;
    static constexpr std::size_t position = 3;
    static constexpr std::size_t mapping_quality = 4;
    static constexpr std::size_t cigar = 5;
    static constexpr std::size_t sequence = 9;
    static constexpr std::size_t qualities = 10;
};

constexpr std::size_t longest_name = 254;

/// The base that BAM would store for a byte, or 0 if it is none.
constexpr std::array<char, 256> base_by_byte = [] {
    std::array<char, 256> bases{};
    for (std::size_t byte = 0; byte < bases.size(); ++byte) {
        char const letter = to_upper(static_cast<char>(byte));
        bases[byte] = is_one_of(letter, sam_bases) ? letter : '\0';
    }
    bases['U'] = bases['u'] = 'T';
    bases['.'] = 'N';
    return bases;
}();

bool is_header_tag(std::string_view text) {
    return text == "@HD" || text == "@SQ" || text == "@RG" || text == "@PG" || text == "@CO";
}

/// The line may be cut anywhere after the first operation of its CIGAR.
bool is_record_line(std::string_view line) {
    std::vector<std::string_view> const cells = split(line, "\t");
    if (cells.size() <= Column::cigar)
        return false;
    std::string_view const cigar = cells[Column::cigar];
    return parse_number<std::uint16_t>(cells[Column::flag]) &&
           parse_number<std::uint64_t>(cells[Column::position]) &&
           parse_number<std::uint8_t>(cells[Column::mapping_quality]) &&
           (cigar == "*" || (is_digit(cigar.front()) && consists_of("0123456789MIDNSHP=X", cigar) &&
                             !consists_of("0123456789", cigar)));
}

/// Goes a column at a time and holds no line: the CIGAR and tags of a long read can take many megabytes.
class SamTextParser final : public SamParser {
public:
    explicit SamTextParser(ParserSettings settings) : settings_{settings}, line_{settings.first_line} {}

    bool parse(std::string_view& text, SamRecord& record) override {
        while (!text.empty()) {
            if (column_ == Column::name && cell_size_ == 0)
                begin_line(record);
            std::string_view const part = text.substr(0, text.find('\n'));
            bool const ends_line = part.size() < text.size();
            text.remove_prefix(part.size() + (ends_line ? 1 : 0));
            read_cells(part, record);
            if (ends_line && end_line(record))
                return true;
        }
        return false;
    }

private:
    void begin_line(SamRecord& record) {
        record.name.clear();
        record.letters.clear();
        record.qualities.clear();
        record.is_hard_clipped = record.had_other_letters = false;
        flag_.clear();
        is_header_line_ = false;
    }

    void read_cells(std::string_view part, SamRecord& record) {
        while (!part.empty() && !is_header_line_ && column_ <= Column::qualities) {
            std::string_view const cell = part.substr(0, part.find('\t'));
            add_to_cell(cell, record);
            if (cell.size() == part.size())
                return;
            end_cell(record);
            part.remove_prefix(cell.size() + 1);
        }
    }

    void add_to_cell(std::string_view text, SamRecord& record) {
        if (text.empty())
            return;
        // A lone '*' stands for a column that is not given.
        is_star_ = cell_size_ == 0 && text == "*";
        cell_size_ += text.size();
        if (column_ <= Column::flag) {
            if (cell_size_ > line_limit)
                throw Fault(line_, "a read's name or FLAG is longer than the limit of 16 MiB");
            append(column_ == Column::name ? record.name : flag_, text);
        } else if (column_ == Column::cigar) {
            record.is_hard_clipped = record.is_hard_clipped || is_one_of('H', text);
        } else if (column_ == Column::sequence) {
            if (cell_size_ > read_limit)
                fail(record, "is longer than the limit of 256 Mb for a read");
            append(record.letters, text);
        } else if (column_ == Column::qualities) {
            if (std::size_t const visible = visible_length(text); visible != text.size())
                fail(record, fmt::format("has {} in its qualities, where only '!' to '~' are allowed",
                                         describe(text[visible])));
            if (settings_.is_for_rewriting && cell_size_ <= record.letters.size())
                append(record.qualities, text);
        }
    }

    void end_cell(SamRecord& record) {
        if (cell_size_ == 0)
            fail(record, fmt::format("has nothing in column {}", column_ + 1));
        if (column_ == Column::name)
            end_name(record);
        else if (column_ == Column::flag)
            end_flag(record);
        else if (column_ == Column::sequence)
            end_sequence(record);
        else if (column_ == Column::qualities)
            end_qualities(record);
        ++column_;
        cell_size_ = 0;
    }

    /// Header lines are let through anywhere, as joining files puts them among the records.
    void end_name(SamRecord const& record) {
        std::string_view const name = view(record.name);
        is_header_line_ = name.size() == 3 && name.front() == '@';
        if (std::any_of(name.begin(), name.end(), is_control))
            fail(record, "has a control character in its name");
    }

    void end_flag(SamRecord& record) const {
        std::optional<std::uint16_t> const flag = parse_number<std::uint16_t>(view(flag_));
        if (!flag)
            fail(record, fmt::format("has {} as its FLAG, not a number from 0 to 65535", quote(view(flag_))));
        record.flag = *flag;
    }

    void end_sequence(SamRecord& record) const {
        if (is_star_)
            record.letters.clear();
        for (char& letter : record.letters) {
            char const base = base_by_byte[byte_of(letter)];
            if (base == '\0') {
                if (!is_letter(letter))
                    fail(record, fmt::format("has {} in its sequence", describe(letter)));
                record.had_other_letters = true;
            }
            letter = base == '\0' ? 'N' : base;
        }
    }

    void end_qualities(SamRecord& record) const {
        record.has_qualities = !is_star_;
        if (is_star_)
            record.qualities.clear();
        else if (cell_size_ != record.letters.size())
            fail(record, fmt::format("has {} letters but {} qualities", record.letters.size(), cell_size_));
    }

    /// Returns whether the line was a primary record.
    bool end_line(SamRecord& record) {
        bool const is_record =
            !is_header_line_ && (column_ != Column::name || !trim(view(record.name)).empty());
        if (is_record && column_ < Column::qualities)
            fail(record,
                 fmt::format("is cut short: it has {} of SAM's 11 columns, separated by tabs", column_ + 1));
        if (is_record && column_ == Column::qualities)
            end_cell(record);
        column_ = cell_size_ = 0;
        ++line_;
        return is_record && (record.flag & SamFlag::not_primary) == 0;
    }

    [[noreturn]] void fail(SamRecord const& record, std::string_view cause) const {
        throw Fault(line_, fmt::format("record {} {}", quote(view(record.name)), cause));
    }

    ParserSettings settings_;
    std::uint64_t line_;
    std::size_t column_ = 0;
    std::size_t cell_size_ = 0;
    Bytes flag_;
    bool is_star_ = false;
    bool is_header_line_ = false;
};

} // namespace

bool begins_like_sam(std::string_view text) {
    std::string_view const line = take_line(text);
    if (!line.starts_with('@'))
        return !line.starts_with('>') && is_record_line(line);
    if (!is_header_tag(line.substr(0, line.find('\t'))) || !is_one_of('\t', line))
        return false;
    // A FASTQ read may have such a header, but its next line has no columns. Where the text stops inside
    // that line, the first tab may be yet to come.
    while (text.starts_with('\n'))
        text.remove_prefix(1);
    bool const is_whole = is_one_of('\n', text);
    std::string_view const next = take_line(text);
    return next.starts_with('@') || is_one_of('\t', next) || (!is_whole && next.size() <= longest_name);
}

std::unique_ptr<SamParser> make_sam_parser(ParserSettings settings) {
    return std::make_unique<SamTextParser>(settings);
}

} // namespace motifgrep
