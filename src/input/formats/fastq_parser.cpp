#include "input/formats/kernels.hpp"
#include "input/formats/parser.hpp"
#include "input/line_joiner.hpp"
#include "support/text.hpp"

#include <fmt/format.h>

namespace motifgrep {
namespace {

/// A quality line may begin with '@' or '+', so only the count of qualities tells where a record ends.
class FastqParser final : public Parser {
public:
    explicit FastqParser(ParserSettings settings) : settings_{settings}, line_{settings.first_line} {}

    bool parse(std::string_view& text, RecordFields const& fields) override {
        if (state_ == State::title && !lines_.is_inside_line() && read_plain_record(text, fields))
            return true;
        bool const begins_record = state_ == State::title && read_title(text, fields);
        while (state_ == State::sequence && !text.empty())
            read_sequence(text, fields);
        if (state_ == State::plus && !text.empty())
            read_plus_line(text);
        while (state_ == State::quality && !text.empty())
            read_qualities(text, fields);
        return begins_record;
    }

    /// Starts at the last '@' line before the first '+' line that follows one. Only wrapped qualities can
    /// mislead this.
    std::optional<std::size_t> guess_start(std::string_view text) override {
        std::optional<std::size_t> title;
        for (std::size_t line = text.find('\n') + 1; line != 0 && line < text.size();
             line = text.find('\n', line) + 1) {
            if (text[line] == '@')
                title = line;
            if (text[line] == '+' && title)
                return title;
        }
        return std::nullopt;
    }

    bool continue_from(Parser const& other) override {
        auto const& before = dynamic_cast<FastqParser const&>(other);
        line_ += before.line_ - settings_.first_line;
        return before.state_ == State::title && !before.lines_.is_inside_line();
    }

    void finish() const override {
        if (state_ == State::quality)
            fail(line_ - 1,
                 fmt::format("is cut short: it has {} letters but {} qualities", letters_, qualities_));
        if (state_ != State::title)
            fail(line_ - 1, "is cut short: the file ends before its '+' line");
    }

private:
    enum class State : std::uint8_t { title, sequence, plus, quality };

    /// The fast path. If the record is of another kind, or does not end in this chunk, it takes nothing.
    [[gnu::flatten]] bool read_plain_record(std::string_view& text, RecordFields const& fields) {
        PlainRead const read = plain_read(text);
        if (read.title_size == 0 || read.title_size > line_limit)
            return false;
        std::string_view const title = trim_front(text.substr(1, read.title_size - 1));
        append(fields.header, title);
        append(fields.letters, text.substr(read.letters_begin(), read.length));
        if (settings_.is_for_rewriting)
            append(fields.qualities, text.substr(read.qualities_begin(), read.length));
        line_ += 4;
        text.remove_prefix(read.size());
        // The title is needed again only for an error about a next line that is no header.
        if (!text.starts_with('@'))
            remember(title);
        return true;
    }

    void remember(std::string_view title) {
        title_.clear();
        append(title_, title);
    }

    bool read_title(std::string_view& text, RecordFields const& fields) {
        std::optional<std::string_view> line = lines_.take(text, line_);
        if (!line)
            return false;
        ++line_;
        line = without_byte_order_mark(*line);
        if (!line->starts_with('@')) {
            if (trim(*line).empty())
                return false;
            fail(line_ - 1,
                 fmt::format("is followed by {}, not by a header that begins with '@'", quote(*line)));
        }
        remember(trim_front(line->substr(1)));
        append(fields.header, view(title_));
        letters_ = qualities_ = 0;
        state_ = State::sequence;
        return true;
    }

    void read_sequence(std::string_view& text, RecordFields const& fields) {
        if (column_ == 0 && text.front() == '+') {
            state_ = State::plus;
            return;
        }
        if (column_ == 0 && text.front() == '@')
            fail(line_, "has no '+' line and no qualities");
        std::string_view const letters = take_visible(text, "sequence");
        letters_ += letters.size();
        if (letters_ > read_limit)
            fail(line_, "is longer than the limit of 256 Mb for a read");
        append(fields.letters, letters);
        take_line_end(text, "sequence");
    }

    void read_plus_line(std::string_view& text) {
        if (std::optional<std::string_view> const line = lines_.take(text, line_)) {
            std::string_view const title = trim(line->substr(1));
            if (!title.empty() && title != trim(view(title_)))
                fail(line_, fmt::format("has another header after '+': {}", quote(title)));
            ++line_;
            state_ = letters_ == 0 ? State::title : State::quality;
        }
    }

    void read_qualities(std::string_view& text, RecordFields const& fields) {
        if (column_ == 0)
            count_before_title_ = text.front() == '@' ? qualities_ : 0;
        std::string_view const qualities = take_visible(text, "qualities");
        qualities_ += qualities.size();
        if (qualities_ > letters_) {
            if (count_before_title_ != 0)
                fail(line_ - 1,
                     fmt::format("has {} letters but {} qualities", letters_, count_before_title_));
            fail(line_, fmt::format("has more qualities than its {} letters", letters_));
        }
        if (settings_.is_for_rewriting)
            append(fields.qualities, qualities);
        if (take_line_end(text, "qualities") && qualities_ == letters_)
            state_ = State::title;
    }

    std::string_view take_visible(std::string_view& text, std::string_view part) {
        std::string_view const visible = text.substr(0, visible_length(text));
        if (follows_blank_ && !visible.empty())
            fail(line_, fmt::format("has white space inside its {}", part));
        text.remove_prefix(visible.size());
        column_ += visible.size();
        return visible;
    }

    /// Consumes the byte after a run of visible characters, and returns whether it ended the line. Blanks are
    /// allowed only at the end of a line.
    bool take_line_end(std::string_view& text, std::string_view part) {
        if (text.empty())
            return false;
        char const letter = text.front();
        text.remove_prefix(1);
        follows_blank_ = letter != '\n';
        if (follows_blank_ && !is_blank(letter))
            fail(line_,
                 fmt::format("has {} in its {}, where only '!' to '~' are allowed", describe(letter), part));
        if (follows_blank_)
            return false;
        column_ = 0;
        ++line_;
        return true;
    }

    [[noreturn]] void fail(std::uint64_t line, std::string_view cause) const {
        throw Fault(line, fmt::format("record {} {}", quote(first_word(view(title_))), cause));
    }

    ParserSettings settings_;
    LineJoiner lines_{"the header", 1};
    Bytes title_;
    std::uint64_t line_;
    std::uint64_t column_ = 0;
    std::uint64_t letters_ = 0;
    std::uint64_t qualities_ = 0;
    /// The qualities before this line if it begins with '@', and so may be the next header. For the error
    /// message.
    std::uint64_t count_before_title_ = 0;
    State state_ = State::title;
    bool follows_blank_ = false;
};

} // namespace

std::unique_ptr<Parser> make_fastq_parser(ParserSettings settings) {
    return std::make_unique<FastqParser>(settings);
}

} // namespace motifgrep
