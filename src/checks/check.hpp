#pragma once

#include "pipeline/search.hpp"

// The folder `checks` watches a search for results that look right and may not be what the user meant. Each
// check is a collector, so it sees the hits that the user gets, and its result is a warning or none.
namespace motifgrep {

struct CheckedSearch {
    Query const& query;
    std::span<std::string const> paths;
    std::function<void(std::string const&)> warn;
};

/// A sink that does not ask for more hits than the result needs.
class CheckSink : public HitSink {
public:
    [[nodiscard]] bool needs_every_hit() const override { return false; }
    void take(Batch const& /*batch*/, BatchHits /*hits*/, Outbox& /*outbox*/) override {}
};

// Each is null if it does not apply to the search.

/// Warns of a hit that is lost because a circular record is searched as a line.
std::unique_ptr<Collector> make_origin_check(CheckedSearch const& search);

/// Warns of inputs whose hits should not be added up, such as a genome and its CDS.
std::unique_ptr<Collector> make_mixture_check(CheckedSearch const& search);

/// Says why, if a search with no hit could not have had one.
std::unique_ptr<Collector> make_no_hit_check(CheckedSearch const& search);

/// Says why pairs of primers had no product.
std::unique_ptr<Collector> make_product_check(CheckedSearch const& search);

/// `search`, with all checks that apply.
void checked_search(Query const& query, Inputs const& inputs, std::vector<Collector*> collectors,
                    Observer const& observer, Records records = Records::in_pieces);

} // namespace motifgrep
