#pragma once

#include "checks/check.hpp"
#include "pipeline/search.hpp"

namespace motifgrep {

/// A search with all checks that apply. They come first, so that their tasks do.
struct SearchWithChecks {
    SearchWithChecks(CheckedSearch scope, std::vector<Collector*> collectors, Observer observer = {})
        : scope_{std::move(scope)} {
        std::vector<Collector*> all;
        for (auto const make : all_checks)
            all.push_back(checks_.emplace_back(make(scope_)).get());
        all.insert(all.end(), collectors.begin(), collectors.end());
        std::erase(all, nullptr);
        search.emplace(scope_.query, scope_.inputs, std::move(all), std::move(observer));
    }

    CheckedSearch scope_;
    std::vector<std::unique_ptr<Check>> checks_;
    std::optional<Search> search;
};

} // namespace motifgrep
