#include "cli/options/column_settings.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

namespace motifgrep::cli {

AddedColumns added_columns_from(Arguments const& arguments, ColumnRefusals const& refusals) {
    std::array const reasons{refusals.label, refusals.description, refusals.cigar};
    AddedColumns added;
    for (std::string const& list : arguments.values("with")) {
        std::vector<std::string_view> titles = split(list, ", ");
        if (titles.empty())
            titles.emplace_back(list);
        for (std::string_view const title : titles) {
            auto const index = static_cast<std::size_t>(
                std::find(added_column_titles.begin(), added_column_titles.end(), title) -
                added_column_titles.begin());
            if (index == added_column_titles.size())
                throw QueryError(fmt::format("--with needs some of {}, separated by commas, not {}",
                                             fmt::join(added_column_titles, ", "), quote(title)));
            if (!reasons[index].empty())
                throw QueryError(fmt::format("--with {} {}", title, reasons[index]));
            if (auto const column = static_cast<AddedColumn>(index); !added.has(column))
                added.in_order.push_back(column);
        }
    }
    return added;
}

CountBy count_by_from(Arguments const& arguments, CountBy fallback) {
    std::optional<std::string> const by = arguments.value("by");
    if (by && by != "file")
        arguments.forbid("wide", "has a column for each file, and does not go with --by " + *by);
    if (!by || arguments.has("wide"))
        return arguments.has("wide") ? CountBy::wide : fallback;
    if (by == "record")
        return CountBy::record;
    return by == "file" ? CountBy::file : CountBy::pattern;
}

} // namespace motifgrep::cli
