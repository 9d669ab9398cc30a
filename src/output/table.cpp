#include "output/table.hpp"

#include "output/escape.hpp"

#include <fmt/compile.h>
#include <fmt/format.h>
#include <fmt/ranges.h>

#include <cmath>
#include <numbers>

namespace motifgrep {
namespace {

/// Formats a number from its natural logarithm, so that it may be too small for a double, as 1.23e-456 is.
std::string digits_of_power(double logarithm, int digits) {
    constexpr long double smallest_plain = -300;
    long double const decades = logarithm / std::numbers::ln10_v<long double>;
    long double const shift = decades < smallest_plain ? std::floor(decades) : 0;
    // Without its last, noisy digits, a number such as 1/32 rounds as the exact one does.
    double const shifted =
        parse_number<double>(fmt::format("{:.11e}", static_cast<double>(std::pow(10.0L, decades - shift))))
            .value();
    std::string text = fmt::format("{:.{}e}", shifted, digits);
    if (shift == 0)
        return text;
    return fmt::format("{}e{}", text.substr(0, text.find('e')),
                       static_cast<long long>(shift) + (text.ends_with('1') ? 1 : 0));
}

} // namespace

std::string digits_of(double value, Column::Decimal style) {
    if (style.is_logarithm)
        return digits_of_power(value, style.digits);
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
