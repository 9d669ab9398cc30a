#include "request/options/setters.hpp"

#include "pattern/matrix/load_matrices.hpp"
#include "pattern/pattern_list.hpp"

#include <fmt/format.h>

namespace motifgrep::rows {

void set_strand(Request& request, GivenOption const& given) {
    choice<&Options::strand, Strand::plus, Strand::minus, Strand::both>(request, given);
    request.is_strand_given = true;
}

void set_lengths(Request& request, GivenOption const& given) {
    request.lengths.clear();
    for (std::string_view const part : split(given.value, ", "))
        request.lengths.push_back(parse_number<std::size_t>(part).value_or(0));
    auto const is_wrong = [](std::size_t length) { return length == 0 || length > literal_limit; };
    if (request.lengths.empty() || std::any_of(request.lengths.begin(), request.lengths.end(), is_wrong))
        given.refuse("lengths from 1 to 16 Mb, as in 5,10,20");
}

void set_background(Request& request, GivenOption const& given) {
    std::vector<std::string_view> const parts = split(given.value, ", ");
    BaseValues frequencies{};
    for (std::size_t base = 0; base < 4 && parts.size() == 4; ++base)
        frequencies[base] = parse_number<double>(parts[base]).value_or(0);
    if (!shares_of(frequencies))
        given.refuse("four frequencies above 0, as in 0.3,0.2,0.2,0.3");
    request.matrices.background = frequencies;
}

void add_columns(Request& request, GivenOption const& given) {
    std::vector<std::string_view> titles = split(given.value, ", ");
    if (titles.empty())
        titles.emplace_back(given.value);
    for (std::string_view const title : titles) {
        std::string known;
        for (Column const& column : column::optional) {
            known.append(known.empty() ? "" : ", ").append(column.title);
            if (column.title == title && !is_among(request.added_columns, column))
                request.added_columns.push_back(column);
        }
        if (!is_among(column::optional, {title}))
            GivenOption{given.option, std::string{title}}.refuse(
                fmt::format("some of {}, separated by commas", known));
    }
}

} // namespace motifgrep::rows
