#include "cli/options/matrix_settings.hpp"

#include "pattern/matrix/load_matrices.hpp"

#include <limits>

namespace motifgrep::cli {
namespace {

BaseValues background_from(Arguments const& arguments) {
    std::string const text = arguments.value("background").value_or("1,1,1,1");
    std::vector<std::string_view> const parts = split(text, ", ");
    BaseValues frequencies{};
    for (std::size_t base = 0; base < 4 && parts.size() == 4; ++base)
        frequencies[base] = parse_number<double>(parts[base]).value_or(0);
    std::optional<BaseValues> const shares = shares_of(frequencies);
    if (!shares)
        arguments.refuse_value("background", "four frequencies above 0, as in 0.3,0.2,0.2,0.3");
    return *shares;
}

} // namespace

std::vector<WeightMatrix> matrices_from(Arguments const& arguments, unsigned threads, Console& console) {
    using Limits = std::numeric_limits<double>;
    MatrixOptions options{.background = background_from(arguments)};
    options.p_value = arguments.number("p-value", Limits::min(), 1.0, "a number above 0 and at most 1")
                          .value_or(options.p_value);
    options.min_score = arguments.number("min-score", Limits::lowest(), Limits::max(), "a number");

    LoadedMatrices loaded = load_matrices({.paths = arguments.values("matrix"),
                                           .ids = arguments.values("matrix-id"),
                                           .options = options,
                                           .is_background_given = arguments.has("background"),
                                           .is_strand_given = arguments.has("strand"),
                                           .threads = threads});
    for (std::string const& warning : loaded.warnings)
        console.warn(warning);
    return std::move(loaded.matrices);
}

} // namespace motifgrep::cli
