#include "input/formats/kernels.hpp"
#include "input/formats/parser.hpp"
#include "input/line_joiner.hpp"
#include "support/text.hpp"

#include <fmt/format.h>

namespace motifgrep {
namespace {

class FastaParser final : public Parser {
public:
    explicit FastaParser(ParserSettings settings)
        : settings_{settings},
          line_{settings.first_line},
          state_{settings.begins_with_gff ? State::features : State::sequence} {}

    bool parse(std::string_view& text, RecordFields const& fields) override {
        bool const begins_record = state_ == State::header && read_header(text, fields);
        while (!text.empty() && state_ != State::header) {
            if (state_ == State::comment)
                skip_comment(text);
            else if (state_ == State::features)
                read_feature_line(text);
            else if (!wide_character_.empty() || !copy_plain_lines(text, fields))
                read_unusual_byte(text, fields);
        }
        return begins_record;
    }

    /// Starts after the first line feed. If none comes soon, assumes that the text is inside a long sequence
    /// line.
    std::optional<std::size_t> guess_start(std::string_view text) override {
        constexpr std::size_t longest_usual_header = 4096;
        std::size_t const line_end = text.substr(0, longest_usual_header).find('\n');
        began_at_line_start_ = is_at_line_start_ = line_end != std::string_view::npos;
        return is_at_line_start_ ? line_end + 1 : 0;
    }

    bool continue_from(Parser const& other) override {
        auto const& before = dynamic_cast<FastaParser const&>(other);
        line_ += before.line_ - settings_.first_line;
        return before.state_ == State::sequence && before.wide_character_.empty() &&
               before.is_at_line_start_ == began_at_line_start_;
    }

private:
    enum class State : std::uint8_t { sequence, header, comment, features };

    [[gnu::flatten]] bool read_header(std::string_view& text, RecordFields const& fields) {
        std::optional<std::string_view> const header = lines_.take(text, line_);
        if (!header)
            return false;
        if (is_after_features_) [[unlikely]]
            end_features();
        append(fields.header, trim_front(*header));
        begin_line();
        return true;
    }

    void skip_comment(std::string_view& text) {
        std::size_t const end = text.find('\n');
        comment_start_ += text.substr(0, std::min(end, gff_version_line.size() - comment_start_.size()));
        text.remove_prefix(end == std::string_view::npos ? text.size() : end + 1);
        if (end == std::string_view::npos)
            return;
        begin_line();
        // Where GFF files are joined, the features of the next follow the sequences of the last.
        if (comment_start_ == gff_version_line)
            state_ = State::features;
    }

    void read_feature_line(std::string_view& text) {
        if (!features_.is_inside_line() && text.front() == '>') {
            text.remove_prefix(1);
            state_ = State::header;
            is_after_features_ = settings_.gff_lines != nullptr;
        } else if (std::optional<std::string_view> const line = features_.take(text, line_)) {
            if (settings_.gff_lines != nullptr)
                settings_.gff_lines->add_gff_line(*line, line_);
            ++line_;
        }
    }

    [[gnu::noinline]] void end_features() {
        is_after_features_ = false;
        settings_.gff_lines->end_gff();
    }

    void begin_line() {
        state_ = State::sequence;
        is_at_line_start_ = true;
        ++line_;
    }

    /// The fast path. Returns whether it took all of `text`.
    [[gnu::flatten]] bool copy_plain_lines(std::string_view& text, RecordFields const& fields) {
        auto const [read, written] = join_lines(text, grow(fields.letters, text.size()));
        fields.letters.resize(fields.letters.size() - text.size() + written);
        if (settings_.is_for_rewriting)
            note_line_ends(text.substr(0, read), fields.letters.size() - written, fields);
        if (read != 0)
            is_at_line_start_ = text[read - 1] == '\n';
        line_ += read - written;
        text.remove_prefix(read);
        return text.empty();
    }

    static void note_line_ends(std::string_view lines, std::size_t letters_before,
                               RecordFields const& fields) {
        std::size_t ends_before = 0;
        for (std::size_t end = lines.find('\n'); end != std::string_view::npos;
             end = lines.find('\n', end + 1))
            fields.line_ends.push_back(letters_before + end - ends_before++);
    }

    void read_unusual_byte(std::string_view& text, RecordFields const& fields) {
        char const letter = text.front();
        text.remove_prefix(1);
        if (!wide_character_.empty() || (byte_of(letter) > 0x7F && !settings_.is_verbatim)) {
            skip_invisible_character(letter);
        } else if (is_at_line_start_ && letter == '>') {
            state_ = State::header;
        } else if (is_at_line_start_ && begins_comment(letter)) {
            state_ = State::comment;
            comment_start_ = letter;
        } else if (is_control(letter) && letter != '\t') {
            throw Fault(line_, fmt::format("a control character ({}) in a sequence", describe(letter)));
        } else if (is_at_line_start_ && letter == '@' && !settings_.is_verbatim) {
            throw Fault(line_, "a FASTQ header inside a FASTA file; were files of the two kinds joined?");
        } else if (letter == '>' && !settings_.is_verbatim) {
            // To read on would put the next record's hits into this one.
            throw Fault(line_,
                        "a '>' inside a sequence line; were files joined with no line end between them?");
        } else if (settings_.is_verbatim || !(is_blank(letter) || is_digit(letter))) {
            fields.letters.push_back(letter);
            is_at_line_start_ = false;
        }
    }

    /// Joined files leave byte-order marks inside, and web pages leave no-break spaces.
    void skip_invisible_character(char next_byte) {
        wide_character_ += next_byte;
        if (wide_character_ == byte_order_mark || wide_character_ == no_break_space)
            wide_character_.clear();
        else if (!byte_order_mark.starts_with(wide_character_) &&
                 !no_break_space.starts_with(wide_character_))
            throw Fault(line_, fmt::format("a character that is not ASCII ({}) in a sequence",
                                           describe(wide_character_.front())));
    }

    ParserSettings settings_;
    LineJoiner lines_{"the header"};
    std::string wide_character_;
    LineJoiner features_{"the line"};
    std::string comment_start_;
    std::uint64_t line_;
    State state_;
    bool is_after_features_ = false;
    bool is_at_line_start_ = true;
    bool began_at_line_start_ = true;
};

} // namespace

std::unique_ptr<Parser> make_fasta_parser(ParserSettings settings) {
    return std::make_unique<FastaParser>(settings);
}

} // namespace motifgrep
