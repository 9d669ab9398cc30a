#include "cli/matrix_settings.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <limits>
#include <numeric>

namespace motifgrep::cli {
namespace {

BaseValues background_from(Arguments const& arguments) {
    std::string const text = arguments.value("background").value_or("1,1,1,1");
    std::vector<std::string_view> const parts = split(text, ", ");
    BaseValues shares{};
    for (std::size_t base = 0; base < 4 && parts.size() == 4; ++base)
        shares[base] = parse_number<double>(parts[base]).value_or(0);
    double const sum = std::accumulate(shares.begin(), shares.end(), 0.0);
    constexpr double least_share = 1e-6;
    for (double& share : shares) {
        if (!(share > 0 && share / sum >= least_share))
            arguments.refuse_value("background", "four frequencies above 0, as in 0.3,0.2,0.2,0.3");
        share /= sum;
    }
    return shares;
}

void warn_of_barren(std::vector<WeightMatrix> const& matrices, Console& console) {
    auto const is_barren = [](WeightMatrix const& matrix) { return matrix.deficit_bound() == 0; };
    if (auto const count = std::count_if(matrices.begin(), matrices.end(), is_barren); count != 0)
        console.warn(fmt::format(
            "{} of the {} matrices cannot reach the threshold with any window; the first is {}", count,
            matrices.size(), quote(std::find_if(matrices.begin(), matrices.end(), is_barren)->id())));
}

} // namespace

std::vector<WeightMatrix> matrices_from(Arguments const& arguments, Console& console) {
    using Limits = std::numeric_limits<double>;
    MatrixOptions options{.background = background_from(arguments)};
    options.p_value = arguments.number("p-value", Limits::min(), 1.0, "a number above 0 and at most 1")
                          .value_or(options.p_value);
    options.min_score = arguments.number("min-score", Limits::lowest(), Limits::max(), "a number");

    std::vector<CountMatrix> library;
    for (std::string const& path : arguments.values("matrix"))
        for (CountMatrix& matrix : read_matrix_file(path))
            library.push_back(std::move(matrix));
    std::vector<std::string> const wanted = arguments.values("matrix-id");
    std::vector<WeightMatrix> matrices;
    std::vector<bool> is_taken(library.size());
    for (std::string const& id : wanted.empty() ? std::vector<std::string>{""} : wanted) {
        bool is_found = false;
        for (std::size_t index = 0; index < library.size(); ++index) {
            if (!wanted.empty() && library[index].id != id && library[index].name != id)
                continue;
            if (!is_taken[index])
                matrices.emplace_back(library[index], options);
            is_taken[index] = is_found = true;
        }
        if (!is_found)
            throw QueryError(fmt::format("no matrix has the id or name {}", quote(id)));
    }
    warn_of_barren(matrices, console);
    return matrices;
}

} // namespace motifgrep::cli
