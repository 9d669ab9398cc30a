#include "pattern/files/pattern_file.hpp"

#include "input/formats/sniffer.hpp"
#include "input/record_id.hpp"
#include "input/text_file.hpp"
#include "pattern/files/sheet.hpp"
#include "support/text.hpp"

#include <fmt/format.h>

#include <utility>

namespace motifgrep {
namespace {

/// GenBank's layout begins each line with a position. Any other digit is the pattern's, or a slip to refuse.
std::string_view without_position(std::string_view line) {
    std::string_view const rest = line.substr(std::min(line.find_first_not_of("0123456789"), line.size()));
    return !rest.empty() && (is_blank(rest.front()) || is_letter(rest.front())) ? rest : line;
}

class PatternFileReader {
public:
    PatternFileReader(std::string const& path, PatternFileOptions const& options, PatternList& patterns)
        : file_{path}, options_{options}, patterns_{patterns} {}

    /// Returns what the user should be warned of.
    std::vector<std::string> read() {
        advance();
        if (line_ && (line_->starts_with("ID   ") || line_->starts_with("CC   "))) {
            read_prosite();
            return {};
        }
        // What these lines are shows only when a FASTA header follows them, or none does.
        std::vector<Line> lead;
        for (; line_ && !line_->starts_with('>') && lead.size() < title_line_limit; advance())
            lead.push_back({std::string{whole_line_}, file_.line_number()});
        if (line_ && line_->starts_with('>') && (lead.empty() || options_.subject != Subject::free_text)) {
            skip_titles(lead);
            read_fasta();
        } else {
            Sheet sheet{options_, patterns_, warnings_};
            for (Line const& line : lead)
                sheet.add(line.text, line.number);
            for (; line_; advance())
                sheet.add(whole_line_, file_.line_number());
            sheet.finish();
        }
        return warnings_;
    }

private:
    using Line = Sheet::Line;

    /// Moves to the next line that is no blank or comment.
    void advance() {
        while ((line_ = file_.next_line())) {
            whole_line_ = *line_;
            line_ = trim(whole_line_);
            if (!line_->empty() && !line_->starts_with('#'))
                return;
        }
    }

    void skip_titles(std::vector<Line> const& lines) {
        for (auto const& [text, number] : lines) {
            if (begins_comment(trim(text).front()))
                continue;
            if (looks_like_sequence(text))
                throw Fault(number, "a pattern with no header, above the first FASTA header");
            warnings_.push_back(fmt::format("line {}: skipped as a title", number));
        }
    }

    void read_fasta() {
        bool has_warned_of_limit = false;
        while (line_) {
            std::string const header{after_spaces(line_->substr(1))};
            std::string_view const name = record_id(header);
            std::uint64_t const line_number = file_.line_number();
            if (std::size_t const begin = header.find("<mismatch=");
                begin != std::string::npos && !std::exchange(has_warned_of_limit, true))
                warnings_.push_back(
                    fmt::format("line {}: {} is not obeyed; -m sets one limit for all patterns", line_number,
                                first_word(header.substr(begin))));
            std::string text;
            for (advance(); line_ && !line_->starts_with('>') && text.size() <= literal_limit; advance())
                if (!begins_comment(line_->front()))
                    append_letters(*line_, text);
            patterns_.add(text, name, line_number,
                          after_spaces(std::string_view{header}.substr(name.size())));
        }
    }

    void append_letters(std::string_view line, std::string& text) const {
        for (char const letter : options_.subject == Subject::sequence ? without_position(line) : line)
            if (options_.subject == Subject::free_text || !is_blank(letter))
                text += letter;
    }

    void read_prosite() {
        std::string accession;
        std::string entry_name;
        std::string text;
        std::uint64_t line_number = 0;
        for (; line_; advance()) {
            std::string_view const keyword = first_word(*line_);
            std::string_view const value = trim(line_->substr(keyword.size()));
            if (keyword == "AC") {
                accession = value.substr(0, value.find(';'));
            } else if (keyword == "ID") {
                entry_name = value.substr(0, value.find(';'));
            } else if (keyword == "PA") {
                line_number = text.empty() ? file_.line_number() : line_number;
                text += value;
            } else if (keyword == "//") {
                if (!text.empty())
                    patterns_.add(text, accession, line_number, entry_name);
                text.clear();
                accession.clear();
            }
        }
        if (!text.empty() && !text.ends_with('.'))
            throw Fault(line_number, "the file ends inside this pattern");
        if (!text.empty())
            patterns_.add(text, accession, line_number, entry_name);
    }

    TextFile file_;
    PatternFileOptions const& options_;
    PatternList& patterns_;
    std::optional<std::string_view> line_;
    std::string_view whole_line_;
    std::vector<std::string> warnings_;
};

} // namespace

std::vector<std::string> read_pattern_file(std::string const& path, PatternFileOptions const& options,
                                           PatternList& patterns) {
    std::size_t const count_before = patterns.size();
    patterns.begin_file(path);
    return with_path<QueryError>(path, [&] {
        std::vector<std::string> warnings = PatternFileReader{path, options, patterns}.read();
        if (patterns.size() == count_before)
            throw Fault("it holds no pattern");
        for (std::string& warning : warnings)
            warning = fmt::format("{}: {}", shown_path(path), warning);
        return warnings;
    });
}

} // namespace motifgrep
