#pragma once

#include "pattern/files/primer_pairs.hpp"
#include "scan/amplicon/product_rules.hpp"
#include "scan/query.hpp"
#include "scan/sequence_query.hpp"

namespace motifgrep {

/// Which pair each primer belongs to and in what role, and how long the products may be.
struct Pairing {
    std::vector<PrimerPairs::Member> members;
    std::vector<Range> lengths; ///< For each pair, the allowed lengths of a product with its primers.
};

/// The scanner for PCR products. It joins each site of a primer on the plus strand with each later site of
/// its partner on the minus strand. `sites` must also search the overlap of each piece.
std::unique_ptr<Scanner> make_product_scanner(Query const& query, Pairing const& pairing,
                                              std::unique_ptr<Scanner> sites);

/// In-silico PCR. Its patterns are the pairs, and its hits their products, so that every collector serves it.
class AmpliconQuery final : public Query {
public:
    /// Throws `QueryError`.
    AmpliconQuery(PrimerPairs pairs, MotifOptions const& options, ProductRules rules);

    [[nodiscard]] std::size_t size() const override { return pairs_.size(); }
    [[nodiscard]] std::string_view name(std::size_t pair) const override { return pairs_[pair].name; }
    [[nodiscard]] std::string_view label(std::size_t pair) const override { return pairs_[pair].label; }
    [[nodiscard]] HitKind kind() const override { return HitKind::amplicon; }
    [[nodiscard]] BatchShape shape() const override;
    [[nodiscard]] std::unique_ptr<Scanner> make_scanner() const override;
    [[nodiscard]] bool are_equal(std::size_t one, std::size_t other, Alphabet alphabet) const override;
    Preparation const& prepare(Alphabet alphabet) const override;

    [[nodiscard]] Pairing const& pairing() const { return pairing_; }

    /// A primer that may have a tail is represented by this many bases at its 3' end.
    static constexpr std::size_t end_length = 16;

    /// Whether a primer is so long that its 5' part may be an adapter or the like, and no part of the target.
    [[nodiscard]] bool may_have_tail(std::size_t primer) const { return !ends_[primer].empty(); }

    /// A query for the same pairs that allows no errors, with each such primer cut down to its 3' end.
    [[nodiscard]] std::unique_ptr<Query> without_tails() const;

private:
    std::vector<PrimerPairs::Pair> pairs_;
    PatternList texts_;
    std::vector<std::string> ends_; ///< For each primer, its 3' end if it may have a tail, or else empty.
    std::unique_ptr<SiteQuery> primers_;
    Pairing pairing_;
};

} // namespace motifgrep
