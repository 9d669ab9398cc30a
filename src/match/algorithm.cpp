#include "match/algorithm.hpp"

#include "support/text.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>

namespace motifgrep {

Algorithm algorithm_named(std::string_view name) {
    auto const* const found = std::find(algorithm_names.begin(), algorithm_names.end(), name);
    if (found == algorithm_names.end())
        throw QueryError(fmt::format("there is no algorithm {}; choose from {}", quote(name),
                                     fmt::join(algorithm_names, ", ")));
    return static_cast<Algorithm>(found - algorithm_names.begin());
}

void require_one_of(std::span<Algorithm const> able, Algorithm wanted, std::string_view what) {
    if (wanted == Algorithm::automatic || std::find(able.begin(), able.end(), wanted) != able.end())
        return;
    std::string message =
        fmt::format("the algorithm {} cannot search for {}; these can: auto", name_of(wanted), what);
    for (Algorithm const algorithm : able)
        message.append(", ").append(name_of(algorithm));
    throw UnsupportedAlgorithm(message);
}

} // namespace motifgrep
