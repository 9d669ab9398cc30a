#include "pattern/files/pattern_file.hpp"

#include "input/directories.hpp"
#include "input/formats/sniffer.hpp"
#include "input/record_id.hpp"
#include "pattern/sheet/sheet.hpp"
#include "support/fault.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <utility>

namespace motifgrep {
namespace {

using Line = PatternLines::Line;

/// Lines of title may stand above the first header.
bool is_fasta(PatternLines& lines, PatternFileOptions const& options) {
    for (std::size_t count = 0; count <= (options.is_free_text() ? 0 : title_line_limit) && lines.peek(count);
         ++count)
        if (trim(lines.peek(count)->text).starts_with('>'))
            return true;
    return false;
}

/// GenBank's layout begins each line with a position. Any other digit is the pattern's, or a mistake to
/// refuse.
std::string_view without_position(std::string_view line) {
    std::string_view const rest = line.substr(std::min(line.find_first_not_of("0123456789"), line.size()));
    return !rest.empty() && (is_blank(rest.front()) || is_letter(rest.front())) ? rest : line;
}

void append_letters(std::string_view line, PatternFileOptions const& options, std::string& text) {
    if (!begins_comment(line.front()))
        for (char const letter : options.subject == Subject::sequence ? without_position(line) : line)
            if (options.is_free_text() || !is_blank(letter))
                text += letter;
}

FileNotes read_fasta(PatternLines& lines, PatternFileOptions const& options, OnEntry const& on_entry) {
    FileNotes notes;
    std::optional<Line> line = lines.next();
    auto const is_header = [&] { return trim(line->text).starts_with('>'); };
    for (; !is_header(); line = lines.next()) {
        if (begins_comment(trim(line->text).front()))
            continue;
        if (looks_like_sequence(line->text))
            throw Fault(line->number, "a pattern with no header, above the first FASTA header");
        notes.warnings.push_back(fmt::format("line {}: skipped as a title", line->number));
    }
    for (bool has_warned_of_limit = false; line;) {
        std::string const header{after_spaces(trim(line->text).substr(1))};
        std::string_view const name = record_id(header);
        std::uint64_t const number = line->number;
        if (std::size_t const begin = header.find("<mismatch=");
            begin != std::string::npos && !std::exchange(has_warned_of_limit, true))
            notes.warnings.push_back(
                fmt::format("line {}: {} is not obeyed; `-m` sets one limit for all patterns"_marked, number,
                            first_word(header.substr(begin))));
        std::string text;
        while ((line = lines.next()) && !is_header() && text.size() <= literal_limit)
            append_letters(trim(line->text), options, text);
        on_entry({text, name, after_spaces(std::string_view{header}.substr(name.size())), number});
    }
    return notes;
}

FileNotes read_prosite(PatternLines& lines, OnEntry const& on_entry) {
    std::string accession;
    std::string entry_name;
    std::string text;
    std::uint64_t number = 0;
    while (std::optional<Line> const line = lines.next()) {
        std::string_view const keyword = first_word(trim(line->text));
        std::string_view const value = trim(trim(line->text).substr(keyword.size()));
        if (keyword == "AC") {
            accession = value.substr(0, value.find(';'));
        } else if (keyword == "ID") {
            entry_name = value.substr(0, value.find(';'));
        } else if (keyword == "PA") {
            number = text.empty() ? line->number : number;
            text += value;
        } else if (keyword == "//") {
            if (!text.empty())
                on_entry({text, accession, entry_name, number});
            text.clear();
            accession.clear();
        }
    }
    if (!text.empty() && !text.ends_with('.'))
        throw Fault(number, "the file ends inside this pattern");
    if (!text.empty())
        on_entry({text, accession, entry_name, number});
    return {};
}

FileNotes read_any(PatternLines& lines, PatternFileOptions const& options, OnEntry const& on_entry) {
    std::string_view const first = lines.peek() ? trim(lines.peek()->text) : "";
    if (first.starts_with("ID   ") || first.starts_with("CC   "))
        return read_prosite(lines, on_entry);
    return is_fasta(lines, options) ? read_fasta(lines, options, on_entry)
                                    : read_sheet(lines, options, on_entry);
}

} // namespace

FileNotes read_entries(std::string const& path, PatternFileOptions const& options, OnEntry const& on_entry) {
    return with_path<QueryError>(path, [&] {
        PatternLines lines{path};
        bool is_empty = true;
        bool all_have_commas = options.is_free_text() && is_named_csv(path);
        FileNotes notes = read_any(lines, options, [&](PatternEntry const& entry) {
            is_empty = false;
            all_have_commas = all_have_commas && entry.text.find_first_of(",;") != std::string_view::npos;
            on_entry(entry);
        });
        if (is_empty)
            throw Fault("the file holds no pattern");
        if (all_have_commas && notes.columns.empty())
            notes.warnings.emplace_back("each whole line is taken as one pattern, commas and all; if the "
                                        "file has columns, choose one with `--pattern-column`"_marked);
        for (std::string const& warning : lines.file().warnings())
            notes.warnings.push_back(warning);
        for (std::string& warning : notes.warnings)
            warning = fmt::format("{}: {}", shown_path(path), warning);
        if (!notes.columns.empty())
            notes.columns = fmt::format("{}: {}", shown_path(path), notes.columns);
        return notes;
    });
}

FileNotes read_pattern_file(std::string const& path, PatternFileOptions const& options,
                            PatternList& patterns) {
    patterns.begin_file(path);
    return read_entries(path, options, [&](PatternEntry const& entry) {
        patterns.add(entry.text, entry.name, entry.line, entry.label);
    });
}

} // namespace motifgrep
