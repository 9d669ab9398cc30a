#include "report/table.hpp"

#include "report/escape.hpp"

#include <fmt/format.h>

namespace motifgrep {

Table::Table(OutputFormat format, std::vector<std::string_view> const& columns)
    : append_text_{format == OutputFormat::csv ? append_for_csv : append_for_tsv} {
    if (format == OutputFormat::jsonl) {
        append_text_ = append_for_json;
        quote_ = "\"";
        row_end_ = "}\n";
        for (std::string_view const column : columns)
            before_cell_.push_back(fmt::format("{}\"{}\":", before_cell_.empty() ? '{' : ',', column));
        return;
    }
    std::string const separator = format == OutputFormat::csv ? "," : "\t";
    before_cell_.assign(columns.size(), separator);
    before_cell_.front().clear();
    title_ = fmt::format("{}\n", fmt::join(columns, separator));
}

} // namespace motifgrep
