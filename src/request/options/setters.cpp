#include "request/options/setters.hpp"

#include "pattern/matrix/load_matrices.hpp"
#include "pattern/pattern_list.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>
#include <unistd.h>

#include <cmath>

namespace motifgrep::rows {

void set_format(Request& request, GivenOption const& given) {
    request.format = static_cast<OutputFormat>(
        std::find(format_names.begin(), format_names.end(), given.value) - format_names.begin());
}

void set_strand(Request& request, GivenOption const& given) {
    choice<&Options::strand, Strand::plus, Strand::minus, Strand::both, Strand::both, Strand::both>(request,
                                                                                                    given);
    if (given.value.ends_with("sense"))
        request.options.orientation = given.value == "sense" ? Orientation::sense : Orientation::antisense;
}

void set_lengths(Request& request, GivenOption const& given) {
    request.lengths.clear();
    for (std::string_view const part : split(given.value, ", "))
        request.lengths.push_back(parse_number<std::size_t>(part).value_or(0));
    auto const is_wrong = [](std::size_t length) { return length == 0 || length > literal_limit; };
    if (request.lengths.empty() || std::any_of(request.lengths.begin(), request.lengths.end(), is_wrong))
        given.refuse("lengths from 1 to 16 Mb, as in 5,10,20");
}

void set_min_score(Request& request, GivenOption const& given) {
    bool const is_relative = given.value.ends_with('%');
    auto const score =
        parse_number<double>(given.value.substr(0, given.value.size() - (is_relative ? 1 : 0)));
    if (!score || !std::isfinite(*score) || (is_relative && (*score < 0 || *score > 100)))
        given.refuse("a number, or a share from 0% to 100%");
    (is_relative ? request.matrices.min_score_percent : request.matrices.min_score) = score;
}

void set_background(Request& request, GivenOption const& given) {
    std::vector<std::string_view> const parts = split(given.value, ", ");
    BaseValues frequencies{};
    for (std::size_t base = 0; base < 4 && parts.size() == 4; ++base)
        frequencies[base] = parse_number<double>(parts[base]).value_or(0);
    if (shares_of(frequencies))
        request.matrices.background = frequencies;
    else if (given.value == "-" || ::access(given.value.c_str(), F_OK) == 0)
        request.matrices.background_file = given.value;
    else
        given.refuse("four frequencies above 0, as in 0.3,0.2,0.2,0.3", "; there is no such file either");
}

void add_features(Request& request, GivenOption const& given) {
    std::vector<std::string_view> const types = split(given.value, ", ");
    if (types.empty())
        given.refuse("types of features, as in gene or CDS,tRNA");
    request.options.features.insert(request.options.features.end(), types.begin(), types.end());
}

void set_promoters(Request& request, GivenOption const& given) {
    std::string_view const text = given.value;
    std::size_t const comma = text.find(',');
    std::string_view const second = comma == std::string_view::npos ? "0" : text.substr(comma + 1);
    auto const upstream = parse_number<std::uint64_t>(text.substr(0, comma));
    auto const downstream = parse_number<std::uint64_t>(second);
    // Refuse "1,000", which would otherwise mean one base before the gene and none in it.
    if (!upstream || !downstream || (second.size() > 1 && second.starts_with('0')))
        given.refuse("the bases before a gene and maybe those in it, as in 1000 or 1000,100");
    request.options.promoters = {*upstream, *downstream};
}

void add_columns(Request& request, GivenOption const& given) {
    std::vector<std::string_view> known;
    for (Column const& column : column::optional)
        if (known.empty() || known.back() != column.word)
            known.push_back(column.word);
    std::vector<std::string_view> words = split(given.value, ", ");
    if (words.empty())
        words.emplace_back(given.value);
    for (std::string_view const word : words) {
        if (std::find(known.begin(), known.end(), word) == known.end())
            GivenOption{given.option, std::string{word}}.refuse(
                fmt::format("some of {}, separated by commas", fmt::join(known, ", ")));
        for (Column const& column : column::optional)
            if (column.word == word && !is_among(request.added_columns, column))
                request.added_columns.push_back(column);
    }
}

} // namespace motifgrep::rows
