#include "input/formats/flat_file_header.hpp"
#include "input/formats/kernels.hpp"
#include "input/formats/parser.hpp"
#include "input/line_joiner.hpp"
#include "support/text.hpp"

#include <fmt/format.h>
#include <utility>

namespace motifgrep {
namespace {

/// GenBank and EMBL, which differ for us only in their keywords. UniProt's flat files are written like EMBL.
/// A keyword counts only at the start of a line: "SQ" is common inside a /translation.
class FlatFileParser final : public Parser {
public:
    FlatFileParser(Format format, ParserSettings settings)
        : format_{format},
          sequence_keyword_{format == Format::genbank ? "ORIGIN" : "SQ"},
          line_{settings.first_line - 1},
          adds_organism_{settings.adds_organism},
          tables_{settings.tables} {}

    /// Flattened, because each `starts_with` would otherwise be a call.
    [[gnu::flatten]] bool parse(std::string_view& text, RecordFields const& fields) override {
        bool begins_record = false;
        bool may_skip = true;
        while (std::optional<std::string_view> const line = lines_.take(text, line_ + 1)) {
            ++line_;
            if (state_ == State::between) {
                read_between_entries(*line);
                continue;
            }
            if (format_begun_by(*line) == format_)
                throw Fault(line_,
                            fmt::format("entry {} is cut short: the next begins before its '//'", name()));
            if (state_ == State::annotation)
                begins_record = read_annotation(*line, fields);
            else if (needs_letters_ && !ends_entry(*line))
                read_sequence(*line, fields);
            if (ends_entry(*line)) {
                end_entry();
                break;
            }
            if (state_ == State::sequence && !needs_letters_ && std::exchange(may_skip, false))
                skip_indented_lines(text);
        }
        return begins_record;
    }

    void finish() const override {
        if (state_ != State::between)
            throw Fault(line_, fmt::format("entry {} is cut short: the file ends before its '//'", name()));
        if (first_stray_line_ != 0)
            throw Fault(first_stray_line_, "text after the last entry; is the file cut short?");
    }

    [[nodiscard]] std::vector<std::string> warnings() const override {
        std::vector<std::string> warnings;
        if (title_lines_ != 0)
            warnings.push_back(
                fmt::format("skipped {} of title between entries", counted(title_lines_, "line")));
        if (empty_entries_ == 1)
            warnings.push_back(fmt::format("1 entry, {}, states a length but has no sequence; download it "
                                           "with its sequence, or as FASTA",
                                           first_empty_entry_));
        else if (empty_entries_ > 1)
            warnings.push_back(fmt::format("{} entries state a length but have no sequence, the first {}; "
                                           "download them with their sequences, or as FASTA",
                                           empty_entries_, first_empty_entry_));
        if (short_entries_ != 0)
            warnings.push_back(
                fmt::format("{}{}; hits in the missing part cannot be found", first_short_entry_,
                            short_entries_ == 1
                                ? ""
                                : fmt::format(", and {} more are too short as well", short_entries_ - 1)));
        return warnings;
    }

    [[nodiscard]] bool has_products() const override { return has_products_; }
    [[nodiscard]] RecordMetadata metadata() const override { return header_.metadata(); }

private:
    enum class State : std::uint8_t { between, annotation, sequence };

    /// Among the annotation, an indented `//` may be the rest of a web address that was wrapped.
    [[nodiscard]] bool ends_entry(std::string_view line) const {
        return line.starts_with("//") || (state_ == State::sequence && line.size() > 2 && trim(line) == "//");
    }

    /// Joined release files have a preamble before each part.
    void read_between_entries(std::string_view line) {
        line = without_byte_order_mark(line);
        Format const begun = format_begun_by(line);
        if (begun == format_) {
            header_ = FlatFileHeader{format_, line, adds_organism_};
            first_stray_line_ = 0;
            length_ = 0;
            state_ = State::annotation;
        } else if (!trim(line).empty()) {
            ++title_lines_;
            if (first_stray_line_ == 0)
                first_stray_line_ = line_;
            if (begun != Format::automatic || line.starts_with("//") ||
                line_ - first_stray_line_ > title_line_limit)
                throw Fault(first_stray_line_,
                            fmt::format("text that is part of no {} entry", name_of(format_)));
        }
    }

    /// Returns whether the annotation has ended. An entry that only points to others has no sequence.
    bool read_annotation(std::string_view line, RecordFields const& fields) {
        if (first_word(line) == sequence_keyword_ || ends_entry(line)) {
            append(fields.header, header_.text());
            state_ = State::sequence;
            is_in_table_ = false;
            needs_letters_ = tables_ == nullptr || tables_->end_table(header_);
            return true;
        }
        if (is_in_table_ || (format_ == Format::embl && line.starts_with("FT "))) {
            read_table_line(line.substr(is_in_table_ ? 0 : 2));
            return false;
        }
        is_in_table_ = format_ == Format::genbank && first_word(line) == "FEATURES";
        header_.add_line(line);
        if (header_.size() > line_limit)
            throw Fault(line_, "the header is longer than the limit of 16 MiB");
        return false;
    }

    /// Skips an unwanted sequence quickly: all whole lines before the next slash, provided that each is
    /// indented.
    void skip_indented_lines(std::string_view& text) {
        std::string_view const lines = text.substr(0, text.substr(0, text.find('/')).rfind('\n') + 1);
        if (std::optional<std::size_t> const count = count_indented_lines(lines)) {
            line_ += *count;
            text.remove_prefix(lines.size());
        }
    }

    void read_table_line(std::string_view line) {
        if (tables_ != nullptr)
            return tables_->add_table_line(line, line_, header_);
        if (has_products_ || header_.is_protein())
            return;
        std::string_view const text = trim_front(line);
        if (!line.starts_with("      "))
            is_in_cds_ = first_word(text) == "CDS";
        has_products_ = is_in_cds_ && text.starts_with("/product=");
    }

    void read_sequence(std::string_view line, RecordFields const& fields) {
        // Some entries have an empty ORIGIN, and then the list of their parts.
        if (line.starts_with("CONTIG ") || (has_parts_list(line) && format_ == Format::genbank))
            return;
        char* const begin = grow(fields.letters, line.size());
        char* target = begin;
        for (char const letter : line) {
            if (is_blank(letter) || is_digit(letter))
                continue;
            if (!is_visible(letter))
                throw Fault(line_, fmt::format("{} in the sequence of entry {}", describe(letter), name()));
            *target++ = letter;
        }
        fields.letters.resize(static_cast<std::size_t>(target - fields.letters.data()));
        length_ += static_cast<std::uint64_t>(target - begin);
    }

    void end_entry() {
        if (needs_letters_ && header_.states_length() && length_ == 0 && empty_entries_++ == 0)
            first_empty_entry_ = name();
        if (length_ != 0 && length_ < header_.stated_length() && short_entries_++ == 0)
            first_short_entry_ = fmt::format("entry {} states a length of {}, but has only {} letters",
                                             name(), header_.stated_length(), length_);
        state_ = State::between;
    }

    /// Whether a line has a range of another entry, as in "AE014297.3:1..2000".
    static bool has_parts_list(std::string_view line) { return is_one_of(':', line) && contains(line, ".."); }

    [[nodiscard]] std::string name() const { return quote(header_.name()); }

    Format format_;
    std::string_view sequence_keyword_;
    LineJoiner lines_{"the line"};
    FlatFileHeader header_;
    std::uint64_t line_;
    std::uint64_t first_stray_line_ = 0;
    std::uint64_t title_lines_ = 0;
    std::uint64_t empty_entries_ = 0; ///< Entries that state a length but have no sequence.
    std::string first_empty_entry_;
    std::uint64_t short_entries_ = 0; ///< Entries with less sequence than they state.
    std::string first_short_entry_;
    std::uint64_t length_ = 0; ///< Of the entry so far.
    State state_ = State::between;
    bool adds_organism_;
    FeatureTables* tables_;
    bool needs_letters_ = true; ///< Whether the current entry's sequence is needed.
    bool is_in_table_ = false;  ///< Whether this is GenBank's feature table, which lasts until the sequence.
    bool is_in_cds_ = false;
    bool has_products_ = false;
};

} // namespace

std::unique_ptr<Parser> make_flat_file_parser(Format format, ParserSettings settings) {
    return std::make_unique<FlatFileParser>(format, settings);
}

} // namespace motifgrep
