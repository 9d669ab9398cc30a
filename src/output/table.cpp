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
            add_joint(fmt::format("{}\"{}\":", joints_.empty() ? '{' : ',', column));
        add_joint("}\n");
        return;
    }
    std::string_view const separator = format == OutputFormat::csv ? "," : "\t";
    for (std::size_t column = 0; column < columns.size(); ++column)
        add_joint(column == 0 ? "" : separator);
    add_joint("\n");
    title_ = fmt::format("{}\n", fmt::join(columns, separator));
}

void Table::add_joint(std::string_view text) {
    Joint& joint = joints_.emplace_back();
    joint.size = text.copy(joint.bytes.data(), joint.bytes.size());
}

} // namespace motifgrep
