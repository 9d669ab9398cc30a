#pragma once

#include "pipeline/search.hpp"

namespace motifgrep {

/// Notes which ids of a query some record had, in order to tell of the others.
class FoundIds final : public Collector {
public:
    explicit FoundIds(Query const& query) : query_{query}, is_found_(query.size()) {}

    std::unique_ptr<HitSink> make_sink() override;

    /// How many were not found, and the first; nothing if all were.
    [[nodiscard]] std::optional<std::string> warning() const;

private:
    class Sink;
    void add(BatchHits hits);

    Query const& query_;
    std::vector<std::atomic<bool>> is_found_; ///< The searches of two mate files share them.
};

} // namespace motifgrep
