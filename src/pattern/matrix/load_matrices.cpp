#include "pattern/matrix/load_matrices.hpp"

#include "support/fault.hpp"
#include "support/processors.hpp"
#include "support/text.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <iterator>

namespace motifgrep {
namespace {

struct Source {
    std::string_view path;
    CountMatrix counts;
};

using Sources = std::vector<Source const*>;

Sources matrices_named(std::string const& id, std::vector<Source> const& library) {
    Sources exact;
    Sources in_any_case;
    Sources in_any_version;
    for (Source const& source : library) {
        for (std::string const* word : {&source.counts.id, &source.counts.name, &source.counts.alias})
            if (!word->empty() && equals_ignoring_case(*word, id))
                (*word == id ? exact : in_any_case).push_back(&source);
        // JASPAR's MA0139 is MA0139.2 in one release, and MA0139.1 in another.
        std::string_view const own = source.counts.id;
        if (std::size_t const dot = own.rfind('.'); dot != std::string_view::npos &&
                                                    own.substr(0, dot) == id &&
                                                    parse_number<unsigned>(own.substr(dot + 1)))
            in_any_version.push_back(&source);
    }
    if (!exact.empty())
        return exact;
    return in_any_case.empty() ? in_any_version : in_any_case;
}

/// Names some matrices that begin as `id` does, such as another version of it, or GATA1 for GATA.
std::string near_matches(std::string const& id, std::vector<Source> const& library) {
    constexpr std::size_t most_named = 5;
    std::string const stem = to_upper(id.substr(0, id.rfind('.')));
    std::vector<std::string> near;
    for (Source const& source : library)
        for (std::string const* word : {&source.counts.id, &source.counts.name})
            if (near.size() < most_named && to_upper(*word).starts_with(stem) &&
                std::find(near.begin(), near.end(), quote(*word)) == near.end())
                near.push_back(quote(*word));
    return near.empty() || stem.empty() ? "" : fmt::format("; did you mean {}?", fmt::join(near, " or "));
}

/// Selects the matrices of `ids`, each once. An error includes the files' `warnings`, which may explain why a
/// matrix is missing.
Sources choose(std::vector<std::string> const& ids, std::vector<Source> const& library,
               std::vector<std::string> const& warnings) {
    Sources chosen;
    if (ids.empty())
        std::transform(library.begin(), library.end(), std::back_inserter(chosen),
                       [](Source const& source) { return &source; });
    for (std::string const& id : ids) {
        Sources const found = matrices_named(id, library);
        if (found.empty()) {
            std::string message =
                fmt::format("no matrix has the id or name {}{}", quote(id), near_matches(id, library));
            for (std::string const& warning : warnings)
                message.append("\n").append(warning);
            throw QueryError(message);
        }
        for (Source const* source : found)
            if (std::find(chosen.begin(), chosen.end(), source) == chosen.end())
                chosen.push_back(source);
    }
    return chosen;
}

/// The option that gives what the matrix's file states; empty if that is the default.
std::string background_option(CountMatrix const& matrix) {
    BaseValues shares = matrix.background.value_or(BaseValues{});
    if (std::count(shares.begin(), shares.end(), shares[0]) == 4)
        return {};
    // The option takes no 0, which in a file is a small frequency that was rounded.
    constexpr double least_share = 1e-5;
    for (double& share : shares)
        share = std::max(share, least_share);
    return fmt::format("`--background {},{},{},{}`"_marked, shares[0], shares[1], shares[2], shares[3]);
}

std::string strand_option(CountMatrix const& matrix) {
    return matrix.is_for_plus_strand ? "`--strand plus`"_marked : "";
}

/// Warns once for each option that the files call for.
void suggest(std::string (*option_for)(CountMatrix const&), std::string_view difference,
             Sources const& chosen, std::vector<std::string>& warnings) {
    std::vector<std::string> options;
    for (Source const* source : chosen)
        options.push_back(option_for(source->counts));
    for (auto option = options.begin(); option != options.end(); ++option) {
        if (option->empty() || std::find(options.begin(), option, *option) != option)
            continue;
        bool const suits_all = std::count(options.begin(), options.end(), *option) == std::ssize(options);
        warnings.push_back(
            fmt::format("{}: {}; to follow the file, {}add {}",
                        shown_path(chosen[static_cast<std::size_t>(option - options.begin())]->path),
                        difference, suits_all ? "" : "search with its matrices alone and ", *option));
    }
}

void warn_of_unreachable_threshold(std::vector<WeightMatrix> const& matrices, MatrixRequest const& request,
                                   std::vector<std::string>& warnings) {
    auto const cannot_match = [](WeightMatrix const& matrix) { return matrix.deficit_bound() == 0; };
    if (auto const count = std::count_if(matrices.begin(), matrices.end(), cannot_match); count != 0)
        warnings.push_back(fmt::format(
            "{} of the {} matrices will find nothing, as even a perfect site does not pass the threshold; "
            "the first is {}. {}",
            count, matrices.size(), quote(std::find_if(matrices.begin(), matrices.end(), cannot_match)->id()),
            request.options.min_score ? "The score is in bits; for a relative one, add a percent sign, as in "
                                        "`--min-score 80%`"_marked
                                      : "Short matrices need a larger `--p-value` than the default of 1e-4, "
                                        "or `--min-score 90%`"_marked));
}

} // namespace

LoadedMatrices load_matrices(MatrixRequest const& request) {
    LoadedMatrices loaded;
    std::vector<Source> library;
    for (std::string const& path : request.paths) {
        MatrixFile file = read_matrix_file(path);
        for (CountMatrix& counts : file.matrices)
            library.push_back({path, std::move(counts)});
        loaded.warnings.insert(loaded.warnings.end(), file.warnings.begin(), file.warnings.end());
    }
    Sources const chosen = choose(request.ids, library, loaded.warnings);
    // Computing the score distributions takes longer than searching a bacterial genome, so it runs in
    // parallel.
    std::vector<std::optional<WeightMatrix>> made(chosen.size());
    for_each_in_parallel(made.size(), request.threads, [&](std::size_t index) {
        made[index].emplace(chosen[index]->counts, request.options);
    });
    for (std::optional<WeightMatrix>& matrix : made)
        loaded.matrices.push_back(std::move(*matrix));
    if (!request.is_background_given)
        suggest(background_option,
                "the file gives its own background frequencies, but 0.25 is used for each base", chosen,
                loaded.warnings);
    if (!request.is_strand_given)
        suggest(strand_option, "the file gives one strand, but both are searched", chosen, loaded.warnings);
    warn_of_unreachable_threshold(loaded.matrices, request, loaded.warnings);
    return loaded;
}

} // namespace motifgrep
