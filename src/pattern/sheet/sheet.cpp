#include "pattern/sheet/sheet.hpp"

#include "pattern/sheet/stages.hpp"
#include "support/fault.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <set>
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

/// Turns rows into entries, once the roles of the columns are known.
class EntryMaker {
public:
    EntryMaker(SheetHeader const& header, ColumnRoles roles, PatternFileOptions const& options,
               OnEntry const& on_entry)
        : header_{header},
          roles_{std::move(roles)},
          options_{options},
          on_entry_{on_entry},
          last_width_{packed(header.titles).size()} {
        roles_.notes.warnings.insert(roles_.notes.warnings.begin(), header.warnings.begin(),
                                     header.warnings.end());
    }

    void add(SheetRow& row) {
        // Joined sheets have their header row again.
        if (row.cells == header_.titles)
            return;
        if (roles_.packed_width != 0) {
            std::erase(row.cells, "");
            check_packed_row(row);
            if (row.cells.size() <= 2 && row.cells.size() != roles_.packed_width)
                return on_entry_({.text = row.cells.back(),
                                  .name = row.cells.size() == 2 ? row.cell(0) : "",
                                  .line = row.line});
        }
        PatternEntry entry{.text = row.cell(roles_.pattern),
                           .name = row.cell(roles_.name),
                           .label = row.cell(roles_.label),
                           .line = row.line,
                           .reverse = row.cell(roles_.reverse_primer),
                           .direction = row.cell(roles_.direction),
                           .reference = header_.kind == SheetKind::primer_bed ? row.cell(0) : ""};
        if (entry.text.empty() || (roles_.reverse_primer && entry.reverse.empty()))
            refuse_missing_pattern(row);
        if (header_.kind == SheetKind::ipcress)
            entry.lengths = lengths_in(row);
        on_entry_(entry);
    }

    [[nodiscard]] FileNotes const& notes() const { return roles_.notes; }

private:
    static Range lengths_in(SheetRow const& row) {
        constexpr std::size_t longer_than_any_record = std::size_t{1} << 40U;
        std::optional<std::size_t> const least = parse_number<std::size_t>(row.cell(3));
        std::optional<std::size_t> const greatest = parse_number<std::size_t>(row.cell(4));
        if (!least || !greatest || *least > *greatest)
            throw Fault(row.line,
                        "the rows above end in the least and the greatest length, and this one does not");
        return {*least, std::min(*greatest, longer_than_any_record) + 1};
    }

    [[noreturn]] static void refuse_missing_pattern(SheetRow const& row) {
        throw Fault(row.line, fmt::format("{} has no pattern beside it",
                                          quote(fmt::format("{}", fmt::join(packed(row.cells), " ")))));
    }

    void check_packed_row(SheetRow const& row) {
        constexpr std::size_t longer_than_tata = 5;
        Cells const& cells = row.cells;
        if (cells.size() != roles_.packed_width && std::max(cells.size(), roles_.packed_width) > 2)
            throw Fault(row.line, fmt::format("{} columns, but the rows above have {}", cells.size(),
                                              roles_.packed_width));
        // A name with its pattern missing must not pass for a pattern.
        if (cells.size() == 1 && last_width_ == 2 && roles_.pattern == 1 && row.ends_in_separator)
            refuse_missing_pattern(row);
        if (std::size_t const last = std::exchange(last_width_, cells.size());
            last != 0 && last != cells.size())
            warn_once(row, "some rows have a name and some have none; a lone cell is taken as a pattern");
        if (options_.is_free_text())
            return;
        if (cells.size() == 2 && roles_.name == 0U && options_.column.empty() &&
            options_.name_column.empty() && cells[0].size() >= longer_than_tata &&
            consists_of("ACGTUN", cells[0]) && cells[0] != cells[1])
            warn_once(row, "the first column looks like a pattern, but is taken as the name of the second; "
                           "if it is the pattern, give `--pattern-column 1`"_marked);
        if (cells.size() == 1 && is_one_of(' ', cells[0]) && !has_even_groups(cells[0]) &&
            !is_one_of('\'', cells[0]))
            warn_once(row,
                      "its words are joined into one pattern; if the first is a name, put a tab after it");
    }

    void warn_once(SheetRow const& row, std::string_view text) {
        if (warned_.insert(text).second)
            roles_.notes.warnings.push_back(fmt::format("line {}: {}", row.line, text));
    }

    SheetHeader const& header_;
    ColumnRoles roles_;
    PatternFileOptions const& options_;
    OnEntry const& on_entry_;
    std::size_t last_width_;
    std::set<std::string_view> warned_;
};

std::vector<SheetRow> first_rows(RowReader& reader) {
    std::vector<SheetRow> rows;
    std::size_t size = 0;
    for (std::optional<SheetRow> row; (size < sheet_sample_size || rows.size() < 2) && (row = reader.next());)
        for (std::string const& cell : rows.emplace_back(std::move(*row)).cells)
            size += cell.size() + 1;
    return rows;
}

} // namespace

FileNotes read_sheet(PatternLines& lines, PatternFileOptions const& options, OnEntry const& on_entry) {
    RowReader reader{lines, options};
    std::vector<SheetRow> rows = first_rows(reader);
    if (rows.empty())
        return {};
    std::optional<SheetHeader> const known = header_of_known_layout(rows, reader.separator(), options);
    SheetHeader const header = known ? *known : find_sheet_header(rows, options);
    auto const is_end = [&](SheetRow const& row) {
        return header.kind == SheetKind::illumina && begins_section(row);
    };
    rows.erase(rows.begin(), rows.begin() + static_cast<std::ptrdiff_t>(header.first_row));
    // The rows read so far may all have been header.
    if (rows.empty())
        rows = first_rows(reader);
    std::span const body{rows.begin(), std::find_if(rows.begin(), rows.end(), is_end)};
    if (body.empty())
        return {header.warnings};
    EntryMaker entries{header, find_roles(header.titles, body, options), options, on_entry};
    for (SheetRow& row : body)
        entries.add(row);
    for (std::optional<SheetRow> row; body.size() == rows.size() && (row = reader.next()) && !is_end(*row);)
        entries.add(*row);
    return entries.notes();
}

} // namespace motifgrep
