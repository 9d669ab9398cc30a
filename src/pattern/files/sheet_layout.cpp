#include "pattern/files/sheet_layout.hpp"

#include "pattern/files/column_titles.hpp"
#include "support/text.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>

namespace motifgrep {
namespace {

struct Column {
    std::size_t index;
    std::size_t number; ///< As users count: from 1, and only columns that hold something.
    std::string title;
    std::vector<std::string> cells;
};

using Choice = std::vector<Column const*>;

class LayoutFinder {
public:
    LayoutFinder(std::span<SheetRow const> rows, PatternFileOptions const& options)
        : rows_{rows},
          subject_{options.subject},
          wanted_{options.column},
          takes_pairs_{options.takes_pairs},
          layout_{find_top(rows, options)} {}

    SheetLayout find() {
        if (layout_.first_row == rows_.size())
            return layout_;
        gather_columns();
        Choice patterns = wanted_.empty() ? choose_pattern_columns() : Choice{&wanted_column()};
        if (has_word_of(reverse_words, patterns.front()->title))
            std::swap(patterns.front(), patterns.back());
        layout_.pattern = patterns.front()->index;
        if (patterns.size() == 2)
            layout_.reverse_primer = patterns.back()->index;
        choose_name_and_label(patterns);
        return layout_;
    }

private:
    /// Runs of tabs may line the columns up. Then the rows have equally many cells, but in unequal places.
    static std::size_t packed_width(std::span<SheetRow const> rows) {
        std::size_t widest = 0;
        bool is_even = true;
        bool is_in_place = true;
        for (SheetRow const& row : rows) {
            widest = std::max(widest, row.filled());
            is_even = is_even && row.filled() == rows.front().filled();
            is_in_place = is_in_place && row.cells.size() == rows.front().cells.size();
        }
        return widest <= 2 || (is_even && !is_in_place) ? widest : 0;
    }

    void gather_columns() {
        layout_.packed_width =
            packed_width(rows_.subspan(layout_.first_row - (layout_.header.empty() ? 0 : 1)));
        auto const arranged = [&](Cells const& cells) {
            return layout_.packed_width == 0 ? cells : packed(cells);
        };
        auto const column = [&](std::size_t index) -> Column& {
            while (columns_.size() <= index)
                columns_.push_back({columns_.size(), 0});
            return columns_[index];
        };
        Cells const titles = arranged(layout_.header);
        for (std::size_t index = 0; index < titles.size(); ++index)
            column(index).title = titles[index];
        for (SheetRow const& row : rows_.subspan(layout_.first_row)) {
            Cells const cells = arranged(row.cells);
            for (std::size_t index = 0; index < cells.size(); ++index)
                if (!cells[index].empty())
                    column(index).cells.push_back(cells[index]);
        }
        std::erase_if(columns_, [](Column const& each) { return each.title.empty() && each.cells.empty(); });
        for (std::size_t index = 0; index < columns_.size(); ++index)
            columns_[index].number = index + 1;
    }

    /// What most of its cells are at least. Long motifs may be the patterns just as well as bases.
    [[nodiscard]] Content content_of_column(Column const& column) const {
        constexpr std::size_t enough = 25;
        std::vector<Content> contents;
        for (std::size_t index = 0; index < std::min(column.cells.size(), enough); ++index)
            contents.push_back(std::min(content_of(column.cells[index], subject_), Content::long_motif));
        std::sort(contents.begin(), contents.end());
        return contents.empty() ? Content::other : contents[contents.size() / 2];
    }

    /// Those of `columns` with the highest rank above the lowest possible.
    template <typename Rank>
    static Choice best_of(Choice columns, Rank rank) {
        int best = 1;
        for (Column const* const column : columns)
            best = std::max(best, static_cast<int>(rank(*column)));
        std::erase_if(columns, [&](Column const* column) { return static_cast<int>(rank(*column)) != best; });
        return columns;
    }

    /// One, or the two primers of a pair.
    [[nodiscard]] Choice choose_pattern_columns() const {
        auto const is_name_and_pattern = [&] {
            return !(takes_pairs_ && content_of_column(columns_[0]) == Content::long_motif) &&
                   !has_word_of(sequence_words, columns_[0].title) &&
                   (layout_.header.empty() || subject_ == Subject::free_text ||
                    has_word_of(kind_words, columns_[1].title));
        };
        if (columns_.size() == 1 || (columns_.size() == 2 && is_name_and_pattern()))
            return {&columns_.back()};
        Choice all;
        for (Column const& column : columns_)
            all.push_back(&column);
        auto const by_title = [](Column const& column) {
            if (has_word_of(name_words, column.title))
                return 0;
            return has_word_of(sequence_words, column.title)
                       ? 2
                       : static_cast<int>(has_word_of(kind_words, column.title));
        };
        auto const by_content = [&](Column const& column) { return content_of_column(column); };
        Choice choice = best_of(all, [&](Column const& column) {
            return by_content(column) == Content::other ? 0 : by_title(column);
        });
        if (choice.empty()) {
            // No title and content agree, so whatever either of them points to is in question.
            choice = best_of(all, by_content);
            for (Column const* const titled : best_of(all, by_title))
                if (choice.empty() || by_title(*titled) == 2)
                    choice.push_back(titled);
        }
        if (choice.empty() && columns_.size() == 2)
            return {&columns_.back()};
        if (choice.empty() || choice.size() > (takes_pairs_ ? 2U : 1U))
            throw Fault(rows_[layout_.first_row].line,
                        fmt::format("the patterns could be in {}; choose with --pattern-column",
                                    listed(choice.empty() ? all : choice)));
        return choice;
    }

    [[nodiscard]] Column const& wanted_column() const {
        Choice all;
        for (Column const& column : columns_) {
            if (is_wanted_title(column.title, wanted_) || parse_number<std::size_t>(wanted_) == column.number)
                return column;
            all.push_back(&column);
        }
        throw Fault(rows_[layout_.first_row].line,
                    fmt::format("--pattern-column is {}, but it must be {}", quote(wanted_), listed(all)));
    }

    static std::string listed(Choice const& columns) {
        std::vector<std::string> names;
        for (Column const* const column : columns)
            names.push_back(
                fmt::format("column {} ({})", column->number,
                            quote(column->title.empty() ? column->cells.front() : column->title)));
        return fmt::format("{}", fmt::join(names, " or "));
    }

    void choose_name_and_label(Choice const& patterns) {
        Choice others;
        for (Column const& column : columns_)
            if (std::count(patterns.begin(), patterns.end(), &column) == 0 && !column.cells.empty())
                others.push_back(&column);
        if (others.empty())
            return;
        auto const as_label = [](Column const& column) { return has_word_of(label_words, column.title); };
        Column const* const name = best_of(others, [&](Column const& column) {
                                       if (as_label(column))
                                           return 2;
                                       if (has_word_of(name_words, column.title))
                                           return 4;
                                       // R and pandas write row numbers under no title.
                                       return column.title.empty() && !layout_.header.empty() ? 1 : 3;
                                   }).front();
        layout_.name = name->index;
        if (layout_.header.empty() && others.size() == 2)
            layout_.label = others.back()->index;
        auto const rank = [&](Column const& column) {
            return as_label(column) ? 2 - static_cast<int>(&column == name || has_word_of("ID", column.title))
                                    : 0;
        };
        if (Choice const labels = best_of(others, rank); !labels.empty())
            layout_.label = labels.front()->index;
    }

    std::span<SheetRow const> rows_;
    Subject subject_;
    std::string_view wanted_;
    bool takes_pairs_;
    std::vector<Column> columns_;
    SheetLayout layout_;
};

} // namespace

SheetLayout find_layout(std::span<SheetRow const> rows, PatternFileOptions const& options) {
    return rows.empty() ? SheetLayout{} : LayoutFinder{rows, options}.find();
}

} // namespace motifgrep
