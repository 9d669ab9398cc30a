#include "pattern/files/sheet.hpp"

#include "pattern/files/primer_pairs.hpp"
#include "support/text.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <utility>

namespace motifgrep {
namespace {

/// Whether letters stand in groups as vendors print them: all of one size, but for a shorter last.
bool has_even_groups(std::string_view cell) {
    std::vector<std::string_view> const words = split(cell);
    return words.back().size() <= words.front().size() &&
           std::all_of(words.begin(), words.end() - 1,
                       [&](std::string_view word) { return word.size() == words.front().size(); });
}

} // namespace

void Sheet::add(std::string_view text, std::uint64_t line) {
    constexpr std::uint64_t most_lines_in_a_cell = 20;
    if (open_row_) {
        open_row_->text.append(" ").append(text);
        if (line - open_row_->number > most_lines_in_a_cell)
            throw Fault(open_row_->number, "a quote is not closed");
        if (Line const row = *open_row_; !has_open_quote(row.text)) {
            open_row_.reset();
            hold(row.text, row.number);
        }
    } else if (options_.subject != Subject::free_text && has_open_quote(text)) {
        open_row_ = {std::string{text}, line};
    } else {
        hold(text, line);
    }
}

void Sheet::finish() {
    if (open_row_)
        throw Fault(open_row_->number, "a quote is not closed");
    if (!layout_)
        settle_layout();
}

void Sheet::hold(std::string_view text, std::uint64_t line) {
    constexpr std::size_t enough_to_judge = 20'000;
    if (options_.subject != Subject::free_text && trim(text).starts_with('>'))
        throw Fault(line, "a FASTA header, but the lines above it are not FASTA");
    if (layout_) {
        read_row(text, line);
    } else if (!held_.empty() || !text.starts_with("sep=")) {
        held_.push_back({std::string{text}, line});
        if ((held_size_ += text.size()) >= enough_to_judge && held_.size() > 1)
            settle_layout();
    }
}

void Sheet::settle_layout() {
    choose_separator();
    std::vector<SheetRow> rows;
    for (Line const& line : held_)
        if (Cells cells = cells_in(line.text); !cells.empty())
            rows.push_back({std::move(cells), line.number});
    layout_ = find_layout(rows, options_);
    warnings_.insert(warnings_.end(), layout_->warnings.begin(), layout_->warnings.end());
    last_width_ = SheetRow{layout_->header}.filled();
    for (Line const& line : std::exchange(held_, {}))
        if (layout_->first_row == 0 || line.number > rows[layout_->first_row - 1].line)
            read_row(line.text, line.number);
}

/// The one that most rows have. In free text, commas and semicolons are part of the patterns, unless the user
/// has said that there are columns.
void Sheet::choose_separator() {
    std::ptrdiff_t most_rows = 0;
    for (char const separator : {'\t', ';', ','}) {
        std::ptrdiff_t const rows = std::count_if(held_.begin(), held_.end(), [&](Line const& line) {
            return is_one_of(separator, line.text) && SheetRow{cells_of(line.text, separator)}.filled() > 1;
        });
        if (rows > most_rows && (options_.subject != Subject::free_text || !options_.column.empty())) {
            most_rows = rows;
            separator_ = separator;
        }
    }
    // primersearch and ipcress separate the name and the primers of a pair by spaces.
    if (options_.takes_pairs && most_rows == 0 && !held_.empty()) {
        std::vector<std::string_view> const words = split(held_.back().text);
        if (std::count_if(words.begin(), words.end(), [&](std::string_view word) {
                return content_of(word, options_.subject) >= Content::long_motif;
            }) == 2)
            separator_ = ' ';
    }
}

/// None for a comment. A row that lacks the sheet's separator may have another.
Cells Sheet::cells_in(std::string_view text) const {
    bool const is_sequence = options_.subject != Subject::free_text;
    Cells cells = cells_of(text, separator_);
    for (char const other : {'\t', ';', ','})
        if (is_sequence && cells.size() == 1 && is_one_of(other, cells[0]))
            cells = cells_of(text, other);
    if (cells.size() != 1)
        return cells;
    if (cells[0].starts_with('#') || (is_sequence && text.starts_with('!')))
        return {};
    return is_sequence && is_one_of(' ', cells[0]) ? split_at_blank(cells[0]) : cells;
}

/// Blanks within a pattern are left out, so one separates a name only where that could be no part of it.
Cells Sheet::split_at_blank(std::string const& cell) const {
    std::size_t const blank = cell.rfind(' ');
    std::string const name{trim(std::string_view{cell}.substr(0, blank))};
    std::string const pattern = cell.substr(blank + 1);
    std::vector<std::string_view> const words = split(name);
    bool const is_name = std::all_of(words.begin(), words.end(), [&](std::string_view word) {
        return content_of(word, options_.subject) == Content::other && !is_one_of('\'', word);
    });
    if (is_name &&
        content_of(pattern, options_.subject) >= (words.size() == 1 ? Content::short_motif : Content::bases))
        return {name, pattern};
    return {cell};
}

void Sheet::read_row(std::string_view text, std::uint64_t line) {
    Cells cells = cells_in(text);
    // Joined sheets have their header row again.
    if (cells.empty() || cells == layout_->header)
        return;
    if (layout_->packed_width != 0) {
        std::erase(cells, "");
        check_packed_row(cells, text, line);
        if (cells.size() <= 2 && cells.size() != layout_->packed_width) {
            patterns_.add(cells.back(), cells.size() == 2 ? std::string_view{cells[0]} : "", line);
            return;
        }
    }
    auto const cell = [&](std::optional<std::size_t> column) {
        return column && *column < cells.size() ? std::string_view{cells[*column]} : "";
    };
    if (cell(layout_->pattern).empty() || (layout_->reverse_primer && cell(layout_->reverse_primer).empty()))
        throw Fault(line, fmt::format("{} has no pattern beside it", quote(trim(text))));
    if (layout_->reverse_primer)
        add_primer_pair(patterns_, cell(layout_->pattern), cell(layout_->reverse_primer), cell(layout_->name),
                        line, cell(layout_->label));
    else
        patterns_.add(cell(layout_->pattern), cell(layout_->name), line, cell(layout_->label));
}

void Sheet::check_packed_row(Cells const& cells, std::string_view text, std::uint64_t line) {
    bool const is_sequence = options_.subject != Subject::free_text;
    if (cells.size() != layout_->packed_width && std::max(cells.size(), layout_->packed_width) > 2)
        throw Fault(
            line, fmt::format("{} columns, but the rows above have {}", cells.size(), layout_->packed_width));
    // A name with its pattern missing must not pass for a pattern.
    if (cells.size() == 1 && last_width_ == 2 && layout_->pattern == 1 &&
        is_one_of(text[text.find_last_not_of(' ')], is_sequence ? "\t,;" : "\t"))
        throw Fault(line, fmt::format("{} has no pattern beside it", quote(cells[0])));
    if (std::size_t const last = std::exchange(last_width_, cells.size()); last != 0 && last != cells.size())
        warn_once(line, "some rows have a name and some have none; a lone cell is taken as a pattern");
    constexpr std::size_t longer_than_tata = 5;
    if (is_sequence && cells.size() == 2 && layout_->name == 0U && options_.column.empty() &&
        cells[0].size() >= longer_than_tata && consists_of("ACGTUN", cells[0]) && cells[0] != cells[1])
        warn_once(line,
                  "the first column looks like a pattern, but is taken as the name of the second; if it "
                  "is the pattern, give --pattern-column 1");
    if (is_sequence && cells.size() == 1 && is_one_of(' ', cells[0]) && !has_even_groups(cells[0]) &&
        !is_one_of('\'', cells[0]))
        warn_once(line, "its words are joined into one pattern; if the first is a name, put a tab after it");
}

void Sheet::warn_once(std::uint64_t line, std::string_view text) {
    if (warned_.insert(text).second)
        warnings_.push_back(fmt::format("line {}: {}", line, text));
}

} // namespace motifgrep
