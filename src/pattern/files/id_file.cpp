#include "pattern/files/pattern_file.hpp"

#include "input/directories.hpp"
#include "input/record_id.hpp"
#include "input/tables/cells.hpp"
#include "input/text_file.hpp"
#include "support/fault.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <utility>

namespace motifgrep {
namespace {

/// Finds the cell with the id in each row. An id may hold commas and semicolons, so they separate columns
/// only if the user has said that there are columns, or the file's name does.
class IdColumn {
public:
    IdColumn(std::string_view path, bool is_workbook, std::string const& column)
        : title_{column}, has_columns_{is_workbook || !column.empty() || is_named_csv(path)} {
        if (is_workbook)
            separator_ = '\t';
        index_ = column.empty() ? 1 : parse_number<std::size_t>(column);
        if (index_ && (*index_)-- == 0)
            throw Fault("`--pattern-column` counts from 1"_marked);
    }

    /// Returns the cell with the id, which is valid until the next call, or nothing for the header row.
    std::optional<std::string_view> cell_in(std::string_view row, std::uint64_t line) {
        if (!has_columns_ && !row.starts_with('"'))
            return row;
        if (!separator_)
            separator_ = separator_of(row);
        cells_ = cells_of(row, *separator_);
        if (!index_) {
            find_title(line);
            return std::nullopt;
        }
        // R and pandas give the column of row names no title.
        if (std::exchange(is_first_, false) && title_.empty() && cells_.size() > 1 && cells_[0].empty())
            return std::nullopt;
        if (*index_ >= cells_.size() || cells_[*index_].empty())
            throw Fault(line, fmt::format("{} has no id in column {}; put the ids there, or for `-f` give "
                                          "`--pattern-column`"_marked,
                                          quote(row), *index_ + 1));
        return cells_[*index_];
    }

private:
    void find_title(std::uint64_t line) {
        auto const found = std::find_if(cells_.begin(), cells_.end(), [&](std::string const& cell) {
            return to_upper(cell) == to_upper(title_);
        });
        if (found == cells_.end())
            throw Fault(line, fmt::format("no column is titled {}", quote(title_)));
        index_ = static_cast<std::size_t>(found - cells_.begin());
    }

    std::string title_;
    bool has_columns_;
    bool is_first_ = true;
    std::optional<std::size_t> index_;
    std::optional<char> separator_;
    Cells cells_;
};

} // namespace

std::string_view id_in(std::string_view text) {
    text = after_spaces(text);
    return record_id(text.starts_with('>') || text.starts_with('@') ? after_spaces(text.substr(1)) : text);
}

std::vector<std::string> read_id_file(std::string const& path, std::string const& column, PatternList& ids) {
    ids.begin_file(path);
    std::size_t const size_before = ids.size();
    std::vector<std::string> warnings = with_path<QueryError>(path, [&] {
        TextFile file{path};
        IdColumn id_column{path, file.is_workbook(), column};
        while (std::optional<std::string_view> const line = file.next_line()) {
            // `#1` may be an id, so only a `#` that stands alone begins a comment.
            if (std::string_view const text = after_spaces(*line);
                is_empty_row(text) || first_word(text.substr(0, 2)) == "#")
                continue;
            if (std::optional<std::string_view> const cell = id_column.cell_in(*line, file.line_number()))
                ids.add(id_in(*cell), {}, file.line_number());
        }
        return file.warnings();
    });
    for (std::string& warning : warnings)
        warning = fmt::format("{}: {}", shown_path(path), warning);
    // An empty list is not an error: the tool that listed the reads to drop may have found none.
    if (ids.size() == size_before)
        warnings.push_back(fmt::format("{} holds no id", shown_path(path)));
    return warnings;
}

} // namespace motifgrep
