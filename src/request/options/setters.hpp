#pragma once

#include "request/options/option_table.hpp"
#include "support/fault.hpp"
#include "support/text.hpp"

#include <fmt/format.h>

#include <limits>

// The functions that option_rows.hpp uses to store an option's value in a request. In each template, `member`
// points to a member of `Request` or of a struct in it, such as `Options`.
namespace motifgrep::rows {

template <typename Value, typename Part>
Value& member_of(Request& request, Value Part::*member) {
    return std::get<Part&>(std::tie(request, request.options, request.matrices, request.product,
                                    request.name_rules, request.files)).*
           member;
}

/// For a flag: sets the member to `value`.
template <auto member, auto value = true>
void flag(Request& request, GivenOption const& /*given*/) {
    member_of(request, member) = value;
}

template <auto member>
void text(Request& request, GivenOption const& given) {
    member_of(request, member) = given.value;
}

template <auto member>
void nonempty_text(Request& request, GivenOption const& given) {
    if (given.value.empty())
        given.refuse("a value");
    text<member>(request, given);
}

template <auto member>
void output_path(Request& request, GivenOption const& given) {
    if (given.value.empty())
        throw QueryError(fmt::format("`--{}` needs a path"_marked, given.option->name));
    text<member>(request, given);
}

template <auto member>
void list(Request& request, GivenOption const& given) {
    member_of(request, member).push_back(given.value);
}

/// For an option with choices: `values` has the member's value for each choice, in the row's order.
template <auto member, auto... values>
void choice(Request& request, GivenOption const& given) {
    member_of(request, member) = std::array{values...}.at(given.option->index_of(given.value).value());
}

template <auto member>
inline constexpr auto when = choice<member, When::automatic, When::always, When::never>;

template <typename Number>
struct Bounds {
    Number least;
    Number most;
    char const* wanted;
};

template <auto member, auto const& bounds>
void number(Request& request, GivenOption const& given) {
    auto const value = parse_number<decltype(bounds.least)>(given.value);
    if (!value || !(*value >= bounds.least && *value <= bounds.most))
        given.refuse(bounds.wanted);
    member_of(request, member) = *value;
}

inline constexpr Bounds<unsigned> whole{0, UINT32_MAX - 1, "a whole number"};
inline constexpr Bounds<std::uint64_t> rows_or_more{0, UINT64_MAX, "a whole number"};
inline constexpr Bounds<std::size_t> bases{0, std::size_t{1} << 40U, "a number of bases"};
inline constexpr Bounds<std::size_t> window_length{1, 1'000'000'000'000,
                                                   "a length from 1 to 10^12, such as 10000"};
inline constexpr Bounds<unsigned> ncbi_table{0, UINT32_MAX - 1, "the number of an NCBI table"};
inline constexpr Bounds<unsigned> flank_length{0, 100'000, "a number from 0 to 100,000"};
inline constexpr Bounds<unsigned> threads{1, 1024, "a number from 1 to 1024"};
inline constexpr Bounds<int> level{1, 9, "a number from 1 to 9"};
inline constexpr Bounds<double> chance{std::numeric_limits<double>::denorm_min(), 1,
                                       "a number above 0 and at most 1"};
inline constexpr Bounds<double> pseudocounts{1e-6, 1e6, "a number from 0.000001 to 1000000, such as 0.8"};

template <bool is_file>
void pattern_source(Request& request, GivenOption const& given) {
    request.patterns.push_back({given.value, "", is_file});
}

void set_format(Request& request, GivenOption const& given);
void set_strand(Request& request, GivenOption const& given);
void set_lengths(Request& request, GivenOption const& given);
void set_min_score(Request& request, GivenOption const& given);
void set_background(Request& request, GivenOption const& given);
void add_features(Request& request, GivenOption const& given);
void set_promoters(Request& request, GivenOption const& given);
void add_columns(Request& request, GivenOption const& given);

} // namespace motifgrep::rows
