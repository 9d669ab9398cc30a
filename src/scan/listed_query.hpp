#pragma once

#include "pattern/pattern_list.hpp"
#include "scan/query.hpp"

namespace motifgrep {

/// A query, of the kind `Base`, whose patterns are the entries of a list.
template <typename Base = Query>
class ListedQuery : public Base {
public:
    ListedQuery(PatternList patterns, Options const& options)
        : Base{options}, patterns_{std::move(patterns)} {}

    [[nodiscard]] std::size_t size() const final { return patterns_.size(); }
    [[nodiscard]] std::string_view name(std::size_t pattern) const final { return patterns_.name(pattern); }
    [[nodiscard]] std::string_view label(std::size_t pattern) const final { return patterns_.label(pattern); }

protected:
    [[nodiscard]] PatternList const& list() const { return patterns_; }

private:
    PatternList patterns_;
};

} // namespace motifgrep
