#include "io/formats/cutter.hpp"
#include "io/line_joiner.hpp"
#include "support/text.hpp"

#include <fmt/core.h>

namespace motifgrep {
namespace {

/// GenBank and EMBL, which differ for us only in their keywords. A keyword counts only at the start of a
/// line: "SQ" is common inside a /translation. The header is the entry's name and its description.
class FlatFileCutter final : public Cutter {
public:
    FlatFileCutter(Format format, CutterSettings settings)
        : format_{format},
          description_keyword_{format == Format::genbank ? "DEFINITION" : "DE"},
          sequence_keyword_{format == Format::genbank ? "ORIGIN" : "SQ"},
          line_{settings.first_line - 1} {}

    bool cut(std::string_view& text, RecordFields const& fields) override {
        bool begins_record = false;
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
            else if (!line->starts_with("//"))
                read_sequence(*line, fields);
            if (line->starts_with("//")) {
                state_ = State::between;
                break;
            }
        }
        return begins_record;
    }

    void finish() const override {
        if (state_ != State::between)
            throw Fault(line_, fmt::format("entry {} is cut short: the file ends before its '//'", name()));
        if (first_stray_line_ != 0)
            throw Fault(first_stray_line_, "text after the last entry; is the file cut short?");
    }

    [[nodiscard]] std::uint64_t title_lines() const override { return title_lines_; }

private:
    enum class State : std::uint8_t { between, annotation, sequence };

    /// Joined release files have a preamble before each part.
    void read_between_entries(std::string_view line) {
        line = without_byte_order_mark(line);
        Format const begun = format_begun_by(line);
        if (begun == format_) {
            std::string_view const word = first_word(trim(line.substr(first_word(line).size())));
            header_ = word.substr(0, word.find(';'));
            first_stray_line_ = 0;
            is_in_description_ = false;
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
        std::string_view const keyword = first_word(line);
        if (keyword == sequence_keyword_ || line.starts_with("//")) {
            if (header_.ends_with('.'))
                header_.pop_back();
            append(fields.header, header_);
            state_ = State::sequence;
            return true;
        }
        is_in_description_ = keyword == description_keyword_ || (is_in_description_ && keyword.empty());
        if (std::string_view const words = trim(line.substr(keyword.size()));
            is_in_description_ && !words.empty())
            header_.append(" ").append(words);
        if (header_.size() > line_limit)
            throw Fault(line_, "the header is longer than the limit of 16 MiB");
        return false;
    }

    void read_sequence(std::string_view line, RecordFields const& fields) const {
        // Some entries have an empty ORIGIN, and then the list of their parts.
        if (line.starts_with("CONTIG ") || (has_parts_list(line) && format_ == Format::genbank))
            return;
        char* target = grow(fields.letters, line.size());
        for (char const letter : line) {
            if (is_blank(letter) || is_digit(letter))
                continue;
            if (!is_visible(letter))
                throw Fault(line_, fmt::format("{} in the sequence of entry {}", describe(letter), name()));
            *target++ = letter;
        }
        fields.letters.resize(static_cast<std::size_t>(target - fields.letters.data()));
    }

    /// Whether a line has a range of another entry, as in "AE014297.3:1..2000".
    static bool has_parts_list(std::string_view line) { return is_one_of(':', line) && contains(line, ".."); }

    [[nodiscard]] std::string name() const { return quote(first_word(header_)); }

    Format format_;
    std::string_view description_keyword_;
    std::string_view sequence_keyword_;
    LineJoiner lines_{"the line"};
    std::string header_;
    std::uint64_t line_;
    std::uint64_t first_stray_line_ = 0;
    std::uint64_t title_lines_ = 0;
    State state_ = State::between;
    bool is_in_description_ = false;
};

} // namespace

std::unique_ptr<Cutter> make_flat_file_cutter(Format format, CutterSettings settings) {
    return std::make_unique<FlatFileCutter>(format, settings);
}

} // namespace motifgrep
