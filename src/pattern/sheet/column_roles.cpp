#include "pattern/sheet/stages.hpp"

#include "pattern/sheet/cell_content.hpp"
#include "support/fault.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <array>
#include <set>
#include <span>

namespace motifgrep {
namespace {

/// A column of a sheet, as its first rows show it.
struct Column {
    std::size_t index;
    std::size_t number = 0; ///< As users count: from 1, and only columns that hold something.
    std::string title;
    std::vector<std::string> cells;
    CellContent content = CellContent::no_pattern; ///< The median over its first cells.
    bool is_in_titled_sheet = false;

    /// Whether its title has one of the words.
    [[nodiscard]] bool title_has(std::string_view words) const { return has_word_of(words, title); }

    /// Whether its title has one of the words, and is not that of names: "Primer name" suggests no primers.
    [[nodiscard]] bool title_suggests(std::string_view words) const {
        return has_part_of(words, title) && !title_has(name_words);
    }

    [[nodiscard]] bool has_motifs() const { return content >= CellContent::short_motif; }

    [[nodiscard]] bool has_numbers() const { return std::all_of(cells.begin(), cells.end(), is_quantity); }

    [[nodiscard]] bool has_repeats() const {
        return std::set<std::string_view>{cells.begin(), cells.end()}.size() != cells.size();
    }

    /// Whether it holds sizes, scores, notes or the like, which cannot be names.
    [[nodiscard]] bool has_properties() const {
        // Rows are often numbered, in the first column. Any other numbers measure something.
        bool const numbers_rows = number == 1 && std::all_of(cells.begin(), cells.end(), is_whole_number);
        return has_part_of(property_words, title) ||
               (has_numbers() && !numbers_rows && !title_has(owner_words));
    }

    /// Whether each cell says `F`, `R` or the like.
    [[nodiscard]] bool has_directions() const {
        auto const count = [&](std::string_view words) {
            return std::count_if(cells.begin(), cells.end(),
                                 [&](std::string const& cell) { return is_word_of(words, cell); });
        };
        return count(forward_words) != 0 && count(reverse_words) != 0 &&
               count(forward_words) + count(reverse_words) + count(probe_words) == std::ssize(cells);
    }

    /// For messages.
    [[nodiscard]] std::string shown() const {
        return fmt::format("column {} ({})", number, quote(title.empty() ? cells.front() : title));
    }
};

CellContent usual_content(std::vector<std::string> const& cells, Subject subject) {
    constexpr std::size_t enough = 25;
    std::vector<CellContent> contents;
    for (std::size_t index = 0; index < std::min(cells.size(), enough); ++index)
        contents.push_back(content_of(cells[index], subject));
    std::sort(contents.begin(), contents.end());
    return contents.empty() ? CellContent::no_pattern : contents[contents.size() / 2];
}

/// Detects a sheet that is aligned with runs of tabs, whose rows have the same number of cells at different
/// places. Returns that number, or else 0. A sheet with at most two cells in a row always counts as one.
std::size_t packed_width(Cells const& titles, std::span<SheetRow const> rows) {
    SheetRow const first = titles.empty() ? rows.front() : SheetRow{titles};
    std::size_t widest = first.filled();
    bool is_even = true;
    bool is_in_place = true;
    for (SheetRow const& row : rows) {
        widest = std::max(widest, row.filled());
        is_even = is_even && row.filled() == first.filled();
        is_in_place = is_in_place && row.cells.size() == first.cells.size();
    }
    return widest <= 2 || (is_even && !is_in_place) ? widest : 0;
}

/// The columns that have a title or any content.
std::vector<Column> columns_of(Cells titles, std::span<SheetRow const> rows, bool is_packed,
                               Subject subject) {
    std::vector<Column> columns;
    auto const column_at = [&](std::size_t index) -> Column& {
        while (columns.size() <= index)
            columns.push_back({.index = columns.size(), .is_in_titled_sheet = !titles.empty()});
        return columns[index];
    };
    titles = is_packed ? packed(titles) : titles;
    for (std::size_t index = 0; index < titles.size(); ++index)
        column_at(index).title = titles[index];
    for (SheetRow const& row : rows) {
        Cells const cells = is_packed ? packed(row.cells) : row.cells;
        for (std::size_t index = 0; index < cells.size(); ++index)
            if (!cells[index].empty())
                column_at(index).cells.push_back(cells[index]);
    }
    std::erase_if(columns, [](Column const& column) { return column.title.empty() && column.cells.empty(); });
    for (std::size_t index = 0; index < columns.size(); ++index) {
        columns[index].number = index + 1;
        columns[index].content = usual_content(columns[index].cells, subject);
    }
    return columns;
}

// Each role has a list of tests, the strongest first. Its candidates are the columns that pass the first test
// that any column passes. If there are several, the first gets the role; but for the patterns the user must
// choose.
using Test = bool (*)(Column const&);

constexpr auto tests_for_patterns = std::to_array<Test>({
    [](Column const& column) { return column.has_motifs() && column.title_suggests(sequence_words); },
    [](Column const& column) { return column.has_motifs() && column.title_suggests(kind_words); },
    // No title and content agree, so whatever either of them points to is in question.
    [](Column const& column) {
        return column.content >= CellContent::long_motif || column.title_suggests(sequence_words);
    },
    [](Column const& column) { return column.has_motifs(); },
    [](Column const& column) { return column.title_suggests(kind_words); },
});

/// Among the columns that are not numbers.
constexpr auto tests_for_protein_names = std::to_array<Test>({
    [](Column const& column) { return column.title_suggests(sequence_words); },
    [](Column const& column) { return column.title_suggests(kind_words); },
    [](Column const& column) {
        return is_title_of_protein_names(column.title) && column.title_has("PRODUCT PRODUCTS");
    },
    [](Column const& column) {
        return is_title_of_protein_names(column.title) && column.title_has("PROTEIN PROTEINS");
    },
    [](Column const& column) { return is_title_of_protein_names(column.title); },
    [](Column const& /*column*/) { return true; },
});

constexpr auto tests_for_forward_primers = std::to_array<Test>({
    [](Column const& column) {
        return column.has_motifs() && column.title_suggests(forward_words) &&
               !column.title_suggests(reverse_words);
    },
});

constexpr auto tests_for_reverse_primers = std::to_array<Test>({
    [](Column const& column) { return column.has_motifs() && column.title_suggests(reverse_words); },
});

constexpr auto tests_for_names = std::to_array<Test>({
    [](Column const& column) { return column.title_has(name_words) && !column.title_has(label_words); },
    [](Column const& column) {
        return !column.title_has(label_words) && !column.has_properties() &&
               column.title.empty() != column.is_in_titled_sheet;
    },
    [](Column const& column) {
        return column.title_has(label_words) && !has_part_of(property_words, column.title);
    },
    // R and pandas write row numbers under no title.
    [](Column const& column) { return !column.has_properties(); },
});

constexpr auto tests_for_labels = std::to_array<Test>({
    [](Column const& column) { return column.title_has(label_words) && !column.title_has("ID"); },
    [](Column const& column) { return column.title_has(label_words); },
});

using Candidates = std::vector<Column const*>;

Candidates best_of(Candidates const& columns, std::span<Test const> tests) {
    Candidates best;
    for (auto test = tests.begin(); test != tests.end() && best.empty(); ++test)
        std::copy_if(columns.begin(), columns.end(), std::back_inserter(best),
                     [&](Column const* column) { return (*test)(*column); });
    return best;
}

template <typename Predicate>
Candidates without(Candidates columns, Predicate is_out) {
    std::erase_if(columns, [&](Column const* column) { return std::invoke(is_out, *column); });
    return columns;
}

std::string listed(Candidates const& columns) {
    std::vector<std::string> names;
    for (Column const* const column : columns)
        names.push_back(column->shown());
    return fmt::format("{}", fmt::join(names, " or "));
}

class RoleFinder {
public:
    RoleFinder(Cells const& titles, std::span<SheetRow const> rows, PatternFileOptions const& options)
        : options_{options},
          line_{rows.front().line},
          roles_{packed_width(titles, rows)},
          columns_{columns_of(titles, rows, roles_.packed_width != 0, options.subject)} {
        for (Column const& column : columns_)
            all_.push_back(&column);
    }

    ColumnRoles find() {
        Candidates const patterns = options_.column.empty()
                                        ? pattern_columns()
                                        : Candidates{named("`--pattern-column`"_marked, options_.column)};
        roles_.pattern = *assign(patterns.size() == 2 ? "forward primers" : "patterns", {patterns.front()});
        if (patterns.size() == 2)
            roles_.reverse_primer = assign("reverse primers", {patterns.back()});
        Candidates others = without(all_, [&](Column const& column) {
            return column.cells.empty() || std::count(patterns.begin(), patterns.end(), &column) != 0;
        });
        if (options_.takes_pairs)
            others = without_primer_extras(others);
        // A column that is titled "name" needs no other to name it.
        bool const names_itself =
            options_.subject == Subject::name && to_upper(patterns.front()->title) == "NAME";
        Candidates const names = !options_.name_column.empty()
                                     ? Candidates{named("`--name-column`"_marked, options_.name_column)}
                                     : name_columns(names_itself ? Candidates{} : others);
        roles_.name = assign("names", names);
        roles_.label = assign("labels", label_columns(others));
        if (columns_.size() > 1)
            roles_.notes.columns = fmt::format("{}", fmt::join(assigned_, "; "));
        return roles_;
    }

private:
    std::optional<std::size_t> assign(std::string_view role, Candidates const& columns) {
        if (columns.empty())
            return std::nullopt;
        assigned_.push_back(fmt::format("{}: {}", role, columns.front()->shown()));
        return columns.front()->index;
    }

    /// The column of patterns, or the two of forward and reverse primers.
    Candidates pattern_columns() {
        if (columns_.size() == 1)
            return all_;
        if (options_.subject == Subject::name)
            return protein_name_column();
        if (options_.takes_pairs) {
            Candidates const forward = best_of(all_, tests_for_forward_primers);
            Candidates const reverse = best_of(all_, tests_for_reverse_primers);
            if (forward.size() == 1 && reverse.size() == 1)
                return {forward[0], reverse[0]};
        }
        if (columns_.size() == 2 && is_name_and_pattern())
            return {is_pattern_first() ? all_[0] : all_[1]};
        Candidates choice = best_of(without(all_, &Column::has_directions), tests_for_patterns);
        if (choice.empty() && columns_.size() == 2)
            return {all_[1]};
        if (choice.empty() || choice.size() > (options_.takes_pairs ? 2U : 1U))
            refuse_choice(choice.empty() ? all_ : choice);
        if (choice.front()->title_suggests(reverse_words))
            std::swap(choice.front(), choice.back());
        return choice;
    }

    /// Whether two columns are in the usual order, unless their content says otherwise.
    [[nodiscard]] bool is_name_and_pattern() const {
        bool const are_primers = options_.takes_pairs && columns_[0].content >= CellContent::long_motif &&
                                 columns_[1].content != CellContent::no_pattern;
        return !are_primers && !columns_[0].title_has(sequence_words) &&
               (!columns_[0].is_in_titled_sheet || options_.is_free_text() ||
                columns_[1].title_has(kind_words));
    }

    /// Whether the first of two columns holds the patterns. A short first cell may be a gene's name beside a
    /// mistyped motif, and that motif must get its error.
    [[nodiscard]] bool is_pattern_first() const {
        Column const& first = columns_[0];
        Column const& second = columns_[1];
        if (second.has_motifs() || second.cells.empty())
            return false;
        if (second.content == CellContent::word)
            return first.content == CellContent::bases;
        std::string const& cell = second.cells.front();
        return first.content >= CellContent::long_motif ||
               (first.has_motifs() &&
                (second.has_numbers() || std::any_of(cell.begin(), cell.end(), is_lower)) &&
                cell.find_first_of("([{") == std::string::npos);
    }

    Candidates protein_name_column() {
        Candidates choice = best_of(without(all_, &Column::has_numbers), tests_for_protein_names);
        if (choice.empty())
            throw Fault(line_, "all its columns hold numbers; to search for one of them anyway, give "
                               "`--pattern-column`"_marked);
        if (choice.size() == 1)
            return choice;
        if (columns_.size() != 2)
            refuse_choice(choice);
        roles_.notes.warnings.push_back(fmt::format("{} is taken as the patterns, and {} as their names; to "
                                                    "confirm or change that, give `--pattern-column`"_marked,
                                                    columns_[1].shown(), columns_[0].shown()));
        return {all_[1]};
    }

    /// Removes the column of directions and those of probes from the candidates.
    Candidates without_primer_extras(Candidates const& columns) {
        auto const has_probes = [](Column const& column) {
            return column.content >= CellContent::long_motif && column.title_suggests("PROBE");
        };
        for (Column const* const column : columns) {
            if (column->has_directions())
                roles_.direction = assign("directions", {column});
            if (has_probes(*column))
                roles_.notes.warnings.push_back(
                    fmt::format("the probes in {} are left out", column->shown()));
        }
        return without(without(columns, has_probes), &Column::has_directions);
    }

    /// The candidates for the names. A column of unique labels beats one of unknown kind that has duplicates.
    static Candidates name_columns(Candidates const& others) {
        Candidates const names = best_of(others, tests_for_names);
        Candidates const labels = without(best_of(others, tests_for_labels), &Column::has_repeats);
        return !names.empty() && !labels.empty() && names[0]->has_repeats() &&
                       !names[0]->title_has(name_words)
                   ? labels
                   : names;
    }

    [[nodiscard]] Candidates label_columns(Candidates const& others) const {
        Candidates const rest =
            without(others, [&](Column const& column) { return column.index == roles_.name; });
        if (!columns_[0].is_in_titled_sheet)
            return others.size() == 2 && rest.size() == 1 ? rest : Candidates{};
        Candidates const labels = best_of(rest, tests_for_labels);
        return labels.empty() ? best_of(others, tests_for_labels) : labels;
    }

    [[nodiscard]] Column const* named(std::string_view option, std::string const& wanted) const {
        for (Column const& column : columns_)
            if (is_wanted_title(column.title, wanted) || parse_number<std::size_t>(wanted) == column.number)
                return &column;
        bool const lacks_titles = !columns_[0].is_in_titled_sheet && !parse_number<std::size_t>(wanted);
        throw Fault(
            line_, fmt::format("{} is {}, but {} {}", option, quote(wanted),
                               lacks_titles ? "the columns have no titles; give the number of" : "it must be",
                               listed(all_)));
    }

    [[noreturn]] void refuse_choice(Candidates const& columns) const {
        throw Fault(line_, fmt::format("the patterns could be in {}; choose with `--pattern-column`{}"_marked,
                                       listed(columns),
                                       options_.takes_pairs ? ", or for two in a row, title just two columns "
                                                              "'forward' and 'reverse'"
                                                            : ""));
    }

    PatternFileOptions const& options_;
    std::uint64_t line_;
    ColumnRoles roles_;
    std::vector<Column> columns_;
    Candidates all_;
    std::vector<std::string> assigned_;
};

} // namespace

ColumnRoles find_roles(Cells const& titles, std::span<SheetRow const> rows,
                       PatternFileOptions const& options) {
    return RoleFinder{titles, rows, options}.find();
}

} // namespace motifgrep
