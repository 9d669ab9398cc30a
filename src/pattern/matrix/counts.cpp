#include "pattern/matrix/formats.hpp"

#include "support/text.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <numeric>
#include <utility>

namespace motifgrep {
namespace {

using Columns = std::vector<BaseValues>;

Columns columns_of(Grid const& grid, RowMeaning meaning) {
    Columns columns(meaning == RowMeaning::base ? grid.rows[0].size() : grid.rows.size());
    for (std::size_t position = 0; position < columns.size(); ++position) {
        // A row for a position may still begin with its number.
        for (std::size_t base = 0; base < 4; ++base)
            columns[position][base] = meaning == RowMeaning::base
                                          ? grid.rows[base][position]
                                          : grid.rows[position][grid.rows[position].size() - 4 + base];
    }
    return columns;
}

double total_of(BaseValues const& column) {
    return std::accumulate(column.begin(), column.end(), 0.0);
}

/// How far the totals of the positions differ, as a share of the greatest.
double spread_of(Columns const& columns) {
    auto const [least, most] =
        std::minmax_element(columns.begin(), columns.end(),
                            [](auto& left, auto& right) { return total_of(left) < total_of(right); });
    return total_of(*most) == 0 ? 0 : 1 - total_of(*least) / total_of(*most);
}

/// Guesses what the four rows mean. Each site adds one to every position, so the right reading gives equal
/// totals. Returns nothing unless the other reading clearly does not.
std::optional<RowMeaning> meaning_by_totals(Grid const& grid) {
    auto const is_clearly_less = [](double spread, double other) {
        constexpr double rounding = 0.04;
        return spread < rounding && other > rounding + 4 * spread;
    };
    double const as_bases = spread_of(columns_of(grid, RowMeaning::base));
    double const as_positions = spread_of(columns_of(grid, RowMeaning::position));
    if (is_clearly_less(as_bases, as_positions))
        return RowMeaning::base;
    if (is_clearly_less(as_positions, as_bases))
        return RowMeaning::position;
    return std::nullopt;
}

/// What the rows mean in all the matrices that show it, if they agree.
std::optional<RowMeaning> common_meaning(std::vector<MatrixEntry> const& entries) {
    auto const has = [&](RowMeaning meaning) {
        return std::any_of(entries.begin(), entries.end(),
                           [&](MatrixEntry const& entry) { return entry.grid.meaning == meaning; });
    };
    if (has(RowMeaning::base) == has(RowMeaning::position))
        return std::nullopt;
    return has(RowMeaning::base) ? RowMeaning::base : RowMeaning::position;
}

RowMeaning meaning_of(MatrixEntry const& entry, std::optional<RowMeaning> common) {
    if (entry.grid.meaning)
        return *entry.grid.meaning;
    std::optional<RowMeaning> const own = meaning_by_totals(entry.grid);
    if (own && (!common || own == common))
        return *own;
    if (common && !own)
        return *common;
    throw Fault(
        entry.grid.line,
        fmt::format("the four rows of matrix {} could be the four bases or four positions; for bases, begin "
                    "the rows with A, C, G and T; for positions, put the header row 'A C G T' above them",
                    quote(entry.matrix.id)));
}

/// Whether the numbers are probabilities. Most columns must add up to 1, which tolerates a mistyped one. Only
/// zeros and ones are taken as the counts of one site, unless probabilities are expected.
bool holds_probabilities(Columns const& columns, bool is_expected) {
    std::size_t whole = 0;
    bool has_fraction = false;
    for (BaseValues const& column : columns) {
        whole += is_about_one(total_of(column)) ? 1U : 0U;
        has_fraction = has_fraction || std::any_of(column.begin(), column.end(),
                                                   [](double value) { return value > 0 && value < 1; });
    }
    return 2 * whole > columns.size() && (has_fraction || is_expected);
}

void scale_probabilities(MatrixEntry& entry, std::vector<std::string>& warnings) {
    Columns& columns = entry.matrix.columns;
    if (!holds_probabilities(columns, entry.sites.has_value()))
        return;
    auto const odd = std::find_if(columns.begin(), columns.end(),
                                  [](BaseValues const& column) { return !is_about_one(total_of(column)); });
    if (odd != columns.end())
        warnings.push_back(
            fmt::format("line {}: the probabilities at position {} of matrix {} add up to {:g}, not 1",
                        entry.grid.line, odd - columns.begin() + 1, quote(entry.matrix.id), total_of(*odd)));
    for (BaseValues& column : columns)
        for (double& value : column)
            value *= entry.sites.value_or(default_sites);
}

} // namespace

std::vector<CountMatrix> counts_from(MatrixEntries& entries) {
    // CIS-BP lists the matrices that it has no licence to give.
    auto const is_empty = [](MatrixEntry const& entry) { return entry.grid.rows.empty(); };
    if (auto const first = std::find_if(entries.list.begin(), entries.list.end(), is_empty);
        first != entries.list.end()) {
        std::uint64_t const line = first->grid.line;
        std::string const cause = fmt::format("matrix {} has no rows of numbers", quote(first->matrix.id));
        std::size_t const count = std::erase_if(entries.list, is_empty);
        if (entries.list.empty())
            throw Fault(line, cause);
        entries.warnings.push_back(
            fmt::format("line {}: {}; empty matrices left out: {}", line, cause, count));
    }
    std::optional<RowMeaning> const common = common_meaning(entries.list);
    std::vector<CountMatrix> matrices;
    bool has_warned_of_encoding = false;
    for (MatrixEntry& entry : entries.list) {
        entry.matrix.columns = columns_of(entry.grid, meaning_of(entry, common));
        scale_probabilities(entry, entries.warnings);
        if (!is_utf8(entry.matrix.id + entry.matrix.name) && !std::exchange(has_warned_of_encoding, true))
            entries.warnings.push_back(
                fmt::format("line {}: the id or name of this matrix is not UTF-8, and is printed as it is",
                            entry.grid.line));
        matrices.push_back(std::move(entry.matrix));
    }
    return matrices;
}

} // namespace motifgrep
