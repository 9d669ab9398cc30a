#include "output/html/markup.hpp"

#include "output/escape.hpp"

#include <fmt/format.h>

namespace motifgrep::report {

std::string text(std::string_view raw, std::size_t longest) {
    return for_html(raw.substr(0, longest)) + (raw.size() > longest ? "&hellip;" : "");
}

std::string pattern_title(Query const& query, std::size_t pattern, std::size_t longest) {
    std::string_view const label = query.label(pattern);
    return text(query.name(pattern), longest) +
           (label.empty() || label == query.name(pattern) ? "" : " <em>" + text(label, longest) + "</em>");
}

std::string number(std::uint64_t value) {
    return fmt::format("{}", fmt::group_digits(value));
}

std::string counted(std::uint64_t count, std::string_view noun) {
    return fmt::format("{} {}{}", number(count), noun, count == 1 ? "" : "s");
}

double percent(std::uint64_t part, std::uint64_t whole) {
    return whole == 0 ? 0 : 100 * static_cast<double>(part) / static_cast<double>(whole);
}

std::string section(std::string_view heading, std::string_view content, std::string_view remark) {
    if (content.empty())
        return {};
    return fmt::format("<section><h2>{}</h2>{}\n{}</section>\n", heading,
                       remark.empty() ? "" : fmt::format("<p>{}</p>", remark), content);
}

std::string figure(std::string_view caption, std::string_view remark, std::string_view content) {
    if (content.empty())
        return {};
    return fmt::format("<figure><figcaption><span>{}</span><span>{}</span></figcaption>\n{}</figure>\n",
                       caption, remark, content);
}

std::string table(std::string_view kind, std::string_view header, std::string_view rows) {
    return rows.empty()
               ? ""
               : fmt::format("<div class='{}'><table>\n<tr>{}\n{}</table></div>", kind, header, rows);
}

std::string part_remark(std::string_view which, std::size_t shown, std::size_t all, std::string_view noun) {
    return shown == all ? "" : fmt::format("The {} {} of {}. ", which, number(shown), counted(all, noun));
}

std::string tile(std::uint64_t count, std::string_view noun, std::string_view remark) {
    return fmt::format("<div><b>{}</b>{}{}{}</div>", number(count), noun, count == 1 ? "" : "s", remark);
}

std::string side_by_side(std::string_view content) {
    return content.empty() ? "" : fmt::format("<div class=row>{}</div>\n", content);
}

} // namespace motifgrep::report
