#pragma once

#include "pattern/files/primer_pairs.hpp"
#include "scan/amplicon/product_scanner.hpp"
#include "scan/sequence_query.hpp"

namespace motifgrep {

/// In-silico PCR. Its patterns are the pairs, and its hits their products, so that every collector serves it.
class AmpliconQuery final : public Query {
public:
    /// Throws `QueryError`.
    AmpliconQuery(PrimerPairs pairs, MotifOptions const& options, ProductRules rules);

    [[nodiscard]] std::size_t size() const override { return names_.size(); }
    [[nodiscard]] std::string_view name(std::size_t pair) const override { return names_[pair]; }
    [[nodiscard]] std::string_view label(std::size_t pair) const override { return labels_[pair]; }
    [[nodiscard]] HitKind kind() const override { return HitKind::amplicon; }
    [[nodiscard]] BatchLayout layout() const override;
    [[nodiscard]] std::unique_ptr<Scanner> make_scanner() const override;
    Preparation const& prepare(Alphabet alphabet) const override;

    /// Of the pairs that had no product in all that this query has searched, if there are any.
    [[nodiscard]] std::optional<std::string> warning() const;

private:
    std::vector<std::string> names_;
    std::vector<std::string> labels_;
    std::unique_ptr<SiteQuery> primers_;
    Pairing pairing_;
};

} // namespace motifgrep
