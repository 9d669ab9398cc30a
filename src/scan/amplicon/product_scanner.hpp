#pragma once

#include "pattern/files/primer_pairs.hpp"
#include "scan/query.hpp"

namespace motifgrep {

struct Pairing {
    std::vector<PrimerPairs::Member> members;
    std::vector<Range> lengths; ///< By pair: those that a product may have, with its primers.
};

/// Joins each site of a primer on the plus strand with each later site of its partner on the minus strand.
/// `sites` must cover the overlap of a piece too.
std::unique_ptr<Scanner> make_product_scanner(Query const& query, Pairing const& pairing,
                                              std::unique_ptr<Scanner> sites);

} // namespace motifgrep
