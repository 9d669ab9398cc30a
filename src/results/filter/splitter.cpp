#include "results/filter/splitter.hpp"

#include <motifgrep/error.hpp>

#include <unordered_map>

namespace motifgrep {

Splitter::Splitter(Query const& query) : query_{query} {
    constexpr std::string_view rest = "unassigned";
    std::unordered_map<std::string_view, std::uint32_t> numbers;
    for (std::size_t pattern = 0; pattern < query.size(); ++pattern) {
        auto const [entry, is_new] = numbers.try_emplace(query.name(pattern), names_.size());
        if (is_new)
            names_.push_back(entry->first);
        name_of_.push_back(entry->second);
    }
    if (names_.size() > name_limit)
        throw QueryError("--split writes a file for each of up to 10,000 names, and the patterns have " +
                         std::to_string(names_.size()) + "; to count them, use count");
    if (numbers.contains(rest))
        throw QueryError(
            "--split gives the name 'unassigned' to the records with no hit, so no pattern may have it");
    names_.push_back(rest);
}

std::span<std::uint32_t const> Splitter::route(Verdict first, Verdict second) {
    bool const wants_best = query_.options().best;
    if (wants_best && !first.patterns.empty() && !second.patterns.empty() && first.errors != second.errors)
        (first.errors < second.errors ? second : first).patterns = {};
    route_.assign(first.patterns.begin(), first.patterns.end());
    route_.insert(route_.end(), second.patterns.begin(), second.patterns.end());
    if (wants_best && route_.size() > 1) {
        bool const is_tied = std::any_of(route_.begin(), route_.end(), [&](std::uint32_t pattern) {
            return name_of_[pattern] != name_of_[route_[0]] &&
                   !are_equal_(route_[0], pattern, first.alphabet);
        });
        ties_ += is_tied ? 1 : 0;
        route_.resize(is_tied ? 0 : 1);
    }
    for (std::uint32_t& pattern : route_)
        pattern = name_of_[pattern];
    std::sort(route_.begin(), route_.end());
    route_.erase(std::unique(route_.begin(), route_.end()), route_.end());
    if (route_.empty())
        route_.push_back(static_cast<std::uint32_t>(names_.size() - 1));
    return route_;
}

} // namespace motifgrep
