#include "output/table.hpp"

#include "output/escape.hpp"

#include <fmt/format.h>

namespace motifgrep {

Table::Table(OutputFormat format, std::vector<std::string_view> const& columns)
    : append_escaped_{format == OutputFormat::csv ? append_for_csv : append_for_tsv},
      has_quotes_{format == OutputFormat::jsonl} {
    for (std::size_t byte = 0; byte < is_special_.size(); ++byte) {
        auto const letter = static_cast<char>(byte);
        is_special_[byte] = is_control(letter) || (format == OutputFormat::csv && is_one_of(letter, ",\"")) ||
                            (format == OutputFormat::jsonl && (is_one_of(letter, "\\\"") || byte > 0x7F));
        is_special_first_[byte] = format == OutputFormat::csv && !is_letter(letter) && !is_digit(letter);
    }
    if (format == OutputFormat::jsonl) {
        append_escaped_ = append_for_json;
        for (std::string_view const column : columns)
            add_separator(fmt::format("{}\"{}\":", separators_.empty() ? '{' : ',', column));
        add_separator("}\n");
        return;
    }
    std::string_view const between = format == OutputFormat::csv ? "," : "\t";
    for (std::size_t column = 0; column < columns.size(); ++column)
        add_separator(column == 0 ? "" : between);
    add_separator("\n");
    header_ = fmt::format("{}\n", fmt::join(columns, between));
}

void Table::add_separator(std::string_view text) {
    Separator& separator = separators_.emplace_back();
    separator.size = text.copy(separator.bytes.data(), separator.bytes.size());
}

} // namespace motifgrep
