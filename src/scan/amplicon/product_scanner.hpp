#pragma once

#include "pattern/files/primer_pairs.hpp"
#include "scan/query.hpp"

#include <atomic>

namespace motifgrep {

struct ProductRules {
    std::size_t shortest = 0; ///< With the primers.
    std::size_t longest = 5000;
    bool trims_primers = false;
};

struct Pairing {
    /// What any thread has found of a pair. A flag only ever goes up, so the outcome does not depend on
    /// timing.
    struct Seen {
        std::atomic<bool> has_forward;
        std::atomic<bool> has_reverse;
        std::atomic<bool> has_product;
    };

    std::vector<PrimerPairs::Member> members;
    ProductRules rules;
    mutable std::vector<Seen> seen; ///< By pair.
};

/// Joins each site of a primer on the plus strand with each later site of its partner on the minus strand.
/// `sites` must cover the overlap of a piece too.
std::unique_ptr<Scanner> make_product_scanner(Query const& query, Pairing const& pairing,
                                              std::unique_ptr<Scanner> sites);

} // namespace motifgrep
