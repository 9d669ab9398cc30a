#include "pattern/sheet/stages.hpp"

#include "input/formats/format.hpp"
#include "pattern/sheet/cell_content.hpp"
#include "support/text.hpp"

#include <fmt/format.h>

#include <algorithm>

namespace motifgrep {
namespace {

bool is_title_of_names(std::string_view cell) {
    return has_word_of(name_words, cell) || has_word_of(owner_words, cell) || has_word_of(kind_words, cell) ||
           has_word_of(label_words, cell);
}

class HeaderFinder {
public:
    HeaderFinder(std::span<SheetRow const> rows, PatternFileOptions const& options)
        : rows_{rows}, options_{options} {}

    SheetHeader find() {
        if (!find_header())
            skip_doubtful_titles();
        return header_;
    }

private:
    [[nodiscard]] bool holds(CellContent least, Cells const& cells) const {
        return std::any_of(cells.begin(), cells.end(), [&](std::string const& cell) {
            return !has_word_of(kind_words, cell) && content_of(cell, options_.subject) >= least;
        });
    }

    [[nodiscard]] bool is_title_of_patterns(std::string_view cell) const {
        return (has_word_of(sequence_words, cell) || has_word_of(kind_words, cell) ||
                has_word_of("NAME", cell)) &&
               !(options_.is_free_text() && is_one_of(' ', cell));
    }

    /// Whether a row is certainly the header row. It is dropped with no warning, and any word may be a
    /// peptide, so the test is strict.
    [[nodiscard]] bool is_header(Cells const& cells) const {
        if (std::any_of(cells.begin(), cells.end(), [&](std::string const& cell) {
                return is_wanted_title(cell, options_.column) || is_wanted_title(cell, options_.name_column);
            }))
            return true;
        if (options_.subject == Subject::name && cells.size() > 1 &&
            std::any_of(cells.begin(), cells.end(), is_title_of_protein_names) &&
            std::none_of(cells.begin(), cells.end(), is_quantity))
            return true;
        if (cells.size() < 2 || holds(CellContent::bases, cells))
            return false;
        Cells untitled;
        std::size_t titles = 0;
        bool has_sequence_title = false;
        for (std::string const& cell : cells) {
            has_sequence_title =
                has_sequence_title || (is_title_of_patterns(cell) && has_word_of(sequence_words, cell));
            if (is_title_of_patterns(cell) || is_title_of_names(cell))
                ++titles;
            else
                untitled.push_back(cell);
        }
        if (cells.size() == 2)
            return titles == 2 &&
                   (has_sequence_title || is_title_of_patterns(cells[1]) || is_lower(cells[1].back()));
        return has_sequence_title || (titles >= 2 && !holds(CellContent::short_motif, untitled));
    }

    /// Whether a cell that may title patterns stands right above bases, in a row that has none.
    [[nodiscard]] bool has_title_above_bases(std::size_t index) const {
        Cells const& cells = rows_[index].cells;
        if (index + 1 == rows_.size() || rows_[index].filled() < 2 || holds(CellContent::bases, cells))
            return false;
        for (std::size_t column = 0; column < cells.size(); ++column)
            for (std::string_view const words : {sequence_words, kind_words, forward_words, reverse_words})
                if (has_part_of(words, cells[column]) &&
                    (options_.takes_pairs ||
                     content_of(cells[column], options_.subject) < CellContent::short_motif) &&
                    content_of(rows_[index + 1].cell(column), options_.subject) == CellContent::bases)
                    return true;
        return false;
    }

    bool find_header() {
        for (std::size_t index = 0; index < std::min<std::size_t>(rows_.size(), title_line_limit + 1);
             ++index) {
            auto const above = rows_.first(index);
            auto const is_narrower = [&](SheetRow const& row) {
                return row.filled() < rows_[index].filled();
            };
            if ((is_header(packed(rows_[index].cells)) || has_title_above_bases(index)) &&
                (!options_.is_free_text() || std::all_of(above.begin(), above.end(), is_narrower))) {
                for (SheetRow const& row : above)
                    if (options_.is_free_text() || holds(CellContent::short_motif, row.cells))
                        warn_of_title(row);
                header_.titles = rows_[index].cells;
                header_.first_row = index + 1;
                return true;
            }
            if (holds(CellContent::bases, rows_[index].cells))
                break;
        }
        return false;
    }

    /// Whether a row looks like prose, and not like a peptide in lower case or a mistyped pattern.
    [[nodiscard]] bool is_doubtful_title(Cells const& cells, bool is_above_bases) const {
        std::string const& last = cells.back();
        if (cells.size() == 1 && is_title_of_patterns(last))
            return true;
        if (options_.is_free_text() || !std::any_of(last.begin(), last.end(), is_lower))
            return false;
        // A pattern, and then a name such as "site_1".
        if (cells.size() == 2 && is_digit(last.back()) && holds(CellContent::short_motif, {cells[0]}))
            return false;
        // As a title, "dna" has only the letters of DNA, and so have a few more.
        if (cells.size() == 2 && is_title_of_names(cells[0]) && has_word_of("DNA RNA TAG", last) &&
            is_lower(last.back()))
            return true;
        bool const has_known_word = std::any_of(cells.begin(), cells.end(), [&](std::string const& cell) {
            return is_title_of_names(cell) || is_title_of_patterns(cell);
        });
        bool const is_prose = last.find_first_of("[{<*+|\\") == std::string::npos &&
                              !consists_of("ACGTURYSWKMBDHVNX-()0123456789,", to_upper(last));
        return is_prose && (has_known_word || is_above_bases) &&
               !holds(cells.size() > 2 ? CellContent::short_motif : CellContent::long_motif, cells);
    }

    void skip_doubtful_titles() {
        bool const has_bases = holds(CellContent::bases, rows_.back().cells);
        for (std::size_t& first = header_.first_row;
             first < std::min<std::size_t>(rows_.size(), title_line_limit) &&
             is_doubtful_title(packed(rows_[first].cells), has_bases);) {
            warn_of_title(rows_[first++]);
            if (!has_bases)
                break;
        }
    }

    void warn_of_title(SheetRow const& row) {
        header_.warnings.push_back(fmt::format("line {}: skipped as a header row", row.line));
    }

    std::span<SheetRow const> rows_;
    PatternFileOptions const& options_;
    SheetHeader header_;
};

} // namespace

SheetHeader find_sheet_header(std::span<SheetRow const> rows, PatternFileOptions const& options) {
    return HeaderFinder{rows, options}.find();
}

} // namespace motifgrep
