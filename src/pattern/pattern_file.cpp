#include "pattern/pattern_file.hpp"

#include "io/formats/format.hpp"
#include "io/text_file.hpp"
#include "pattern/sheet.hpp"
#include "support/text.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <utility>

namespace motifgrep {
namespace {

class PatternFileReader {
public:
    PatternFileReader(std::string const& path, Subject subject, PatternList& patterns)
        : file_{path}, subject_{subject}, patterns_{patterns} {}

    /// Returns the line that it skipped as a title but that could have been a pattern, or 0.
    std::uint64_t read() {
        advance();
        if (line_ && line_->starts_with('>'))
            read_fasta();
        else if (line_ && (line_->starts_with("ID   ") || line_->starts_with("CC   ")))
            read_prosite();
        else
            read_rows();
        return doubtful_title_;
    }

private:
    /// Moves to the next line that is no blank or comment.
    void advance() {
        while ((line_ = file_.next_line())) {
            if (line_->starts_with(byte_order_mark))
                line_->remove_prefix(byte_order_mark.size());
            whole_line_ = *line_;
            line_ = trim(*line_);
            if (!line_->empty() && !line_->starts_with('#'))
                return;
        }
    }

    void read_fasta() {
        while (line_) {
            std::string const name{first_word(trim(line_->substr(1)))};
            std::uint64_t const line_number = file_.line_number();
            std::string text;
            for (advance(); line_ && !line_->starts_with('>') && text.size() <= literal_limit; advance())
                if (!begins_comment(line_->front()))
                    append_sequence_line(text);
            patterns_.add(text, name, line_number);
        }
    }

    void append_sequence_line(std::string& text) const {
        // Digits are position numbers, unless the motif has begun to count repeats.
        bool const keeps_digits = line_->find_first_of("({") != std::string_view::npos ||
                                  (text.size() < line_limit / 256 && is_one_of('(', text));
        for (char const letter : *line_)
            if (subject_ == Subject::free_text || !(is_blank(letter) || (is_digit(letter) && !keeps_digits)))
                text += letter;
    }

    void read_prosite() {
        std::string accession;
        std::string text;
        std::uint64_t line_number = 0;
        for (; line_; advance()) {
            std::string_view const keyword = first_word(*line_);
            std::string_view const value = trim(line_->substr(keyword.size()));
            if (keyword == "AC") {
                accession = value.substr(0, value.find(';'));
            } else if (keyword == "PA") {
                line_number = text.empty() ? file_.line_number() : line_number;
                text += value;
            } else if (keyword == "//") {
                if (!text.empty())
                    patterns_.add(text, accession, line_number);
                text.clear();
                accession.clear();
            }
        }
        if (!text.empty() && !text.ends_with('.'))
            throw Fault(line_number, "the file ends inside this pattern");
        if (!text.empty())
            patterns_.add(text, accession, line_number);
    }

    void read_rows() {
        for (bool is_first = true; line_; advance()) {
            if (subject_ == Subject::sequence && line_->starts_with('>'))
                throw Fault(file_.line_number(), "a FASTA header, but the lines above it are no FASTA");
            std::vector<std::string> const cells = cells_of(whole_line_, subject_ == Subject::sequence);
            if (cells.empty() || cells.front().starts_with('#') || (is_first && line_->starts_with("sep=")))
                continue;
            if (cells.size() > 2)
                throw Fault(file_.line_number(),
                            fmt::format("{} columns; give a pattern, or a name and a pattern", cells.size()));
            if (std::exchange(is_first, false) && is_column_title(cells.back()))
                doubtful_title_ = cells.size() == 1 ? file_.line_number() : 0;
            else
                add_row(cells);
        }
    }

    void add_row(std::vector<std::string> const& cells) {
        // A name with its pattern missing must not pass for a pattern.
        if (cells.size() == 1 && has_names_ && is_one_of(whole_line_.back(), "\t,;"))
            throw Fault(file_.line_number(),
                        fmt::format("{} has no pattern beside it", quote(cells.front())));
        has_names_ = cells.size() == 2;
        patterns_.add(cells.back(), has_names_ ? std::string_view{cells.front()} : "", file_.line_number());
    }

    TextFile file_;
    Subject subject_;
    PatternList& patterns_;
    std::optional<std::string_view> line_;
    std::string_view whole_line_;
    std::uint64_t doubtful_title_ = 0;
    bool has_names_ = false;
};

} // namespace

std::vector<std::string> read_pattern_file(std::string const& path, Subject subject, PatternList& patterns) {
    std::size_t const count_before = patterns.size();
    patterns.begin_file(path);
    std::uint64_t const title = blaming<QueryError>(path, [&] {
        std::uint64_t const line = PatternFileReader{path, subject, patterns}.read();
        if (patterns.size() == count_before)
            throw Fault("it holds no pattern");
        return line;
    });
    if (title == 0)
        return {};
    return {fmt::format("{}: line {}: skipped as a title row", shown_path(path), title)};
}

} // namespace motifgrep
