#include "output/table.hpp"

#include "output/escape.hpp"

#include <fmt/compile.h>
#include <fmt/format.h>
#include <fmt/ranges.h>

namespace motifgrep {

std::string digits_of(double value, Column::Decimal style) {
    return style.has_exponent ? fmt::format(FMT_COMPILE("{:.{}e}"), value, style.digits)
                              : fmt::format(FMT_COMPILE("{:.{}f}"), value, style.digits);
}

Table::Table(OutputFormat format, Columns const& columns)
    : append_escaped_{format == OutputFormat::csv ? append_for_csv : append_for_tsv},
      has_quotes_{format == OutputFormat::jsonl} {
    for (std::size_t byte = 0; byte < is_special_.size(); ++byte) {
        auto const letter = static_cast<char>(byte);
        is_special_[byte] = is_control(letter) || (format == OutputFormat::csv && is_one_of(letter, ",\"")) ||
                            (format == OutputFormat::jsonl && (is_one_of(letter, "\\\"") || byte > 0x7F));
        is_special_first_[byte] = format == OutputFormat::csv && !is_letter(letter) && !is_digit(letter);
    }
    if (format == OutputFormat::jsonl)
        append_escaped_ = append_for_json;
    std::vector<std::string> titles;
    for (Column const& column : columns) {
        Bytes title;
        append_escaped_(title, column.title);
        titles.emplace_back(view(title));
    }
    if (format == OutputFormat::jsonl) {
        for (std::string const& title : titles)
            add_separator(fmt::format("{}{}:", separators_.empty() ? '{' : ',', title));
        add_separator("}\n");
        return;
    }
    std::string_view const between = format == OutputFormat::csv ? "," : "\t";
    for (std::size_t column = 0; column < columns.size(); ++column)
        add_separator(column == 0 ? "" : between);
    add_separator("\n");
    header_ = fmt::format("{}\n", fmt::join(titles, between));
}

void Table::add_separator(std::string_view text) {
    Separator& separator = separators_.emplace_back(Separator{{}, text.size(), std::string{text}});
    text.copy(separator.start.data(), separator.start.size());
}

} // namespace motifgrep
