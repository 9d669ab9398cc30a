#include "scan/amplicon/amplicon_query.hpp"
#include "scan/scanners.hpp"

#include <tuple>

namespace motifgrep {
namespace {

/// A place where a primer binds.
struct Site {
    std::uint32_t pair;
    PrimerRole role;
    Range span;
    std::uint32_t errors;

    [[nodiscard]] auto order() const { return std::tuple{pair, role, span.begin}; }
};

struct Product {
    Site left;
    Site right;

    /// The output order of products with one start. A forward primer on the left means the plus strand.
    [[nodiscard]] auto order() const { return std::tuple{right.span.end, left.pair, left.role}; }
    [[nodiscard]] auto rank() const {
        return std::tuple{order(), left.errors + right.errors, left.errors, left.span.end, right.span.begin};
    }
};

class ProductScanner final : public Scanner {
public:
    ProductScanner(Query const& query, Pairing const& pairing, std::unique_ptr<Scanner> sites)
        : query_{query}, pairing_{pairing}, sites_{std::move(sites)} {}

    Findings scan(Batch const& batch, HitHandler const& handler) override {
        if (batch.sample_size != 0)
            query_.prepare(query_.alphabet_of(batch));
        HitQueue hits{query_.options().merge_strands};
        std::size_t piece = 0;
        lefts_.clear();
        rights_.clear();
        own_sites_.clear();
        Findings findings = sites_->scan(batch, [&](BatchHits found) {
            for (BatchHit const& hit : found) {
                if (hit.piece != piece)
                    join_sites(batch, std::exchange(piece, hit.piece), hits, handler);
                add_site(batch.pieces[piece], hit);
            }
        });
        join_sites(batch, piece, hits, handler);
        hits.flush(handler);
        findings.primer_sites = own_sites_;
        return findings;
    }

private:
    void add_site(Piece const& piece, BatchHit const& hit) {
        auto const [pair, role] = pairing_.members[hit.pattern];
        Site const site{pair, role, {hit.begin, hit.end}, hit.mismatches};
        if (hit.begin < piece.own_end)
            own_sites_.push_back(hit);
        if (hit.strand == Strand::plus) {
            Strand const strand = role == PrimerRole::forward ? Strand::plus : Strand::minus;
            if (hit.begin < piece.own_end &&
                (query_.options().strand == Strand::both || query_.options().strand == strand))
                lefts_.push_back(site);
            return;
        }
        rights_.push_back(site);
        if (std::size_t const length = piece.own_end - piece.begin; query_.options().circular)
            rights_.push_back({pair, role, {hit.begin + length, hit.end + length}, hit.mismatches});
    }

    void join_sites(Batch const& batch, std::size_t index, HitQueue& hits, HitHandler const& handler) {
        Piece const& piece = batch.pieces[index];
        // No product goes round a circle more than once.
        std::size_t const too_long = piece.ends_record ? piece.length_so_far() + 1 : SIZE_MAX;
        std::sort(rights_.begin(), rights_.end(),
                  [](Site const& one, Site const& other) { return one.order() < other.order(); });
        for (auto left = lefts_.begin(); left != lefts_.end();) {
            products_.clear();
            for (std::size_t const start = left->span.begin;
                 left != lefts_.end() && left->span.begin == start; ++left)
                add_products(*left, pairing_.lengths[left->pair].within({0, too_long}));
            std::sort(products_.begin(), products_.end(),
                      [](Product const& one, Product const& other) { return one.rank() < other.rank(); });
            // Alternative primers may give one product twice.
            auto const is_same = [](Product const& one, Product const& other) {
                return one.order() == other.order();
            };
            products_.erase(std::unique(products_.begin(), products_.end(), is_same), products_.end());
            for (Product const& product : products_)
                hits.add(hit_of(product, index), handler);
        }
        lefts_.clear();
        rights_.clear();
    }

    void add_products(Site const& left, Range lengths) {
        PrimerRole const partner =
            left.role == PrimerRole::forward ? PrimerRole::reverse : PrimerRole::forward;
        auto const first_from = [&](std::size_t position) {
            return std::partition_point(rights_.begin(), rights_.end(), [&](Site const& site) {
                return site.order() < std::tuple{left.pair, partner, position};
            });
        };
        for (auto right = first_from(left.span.end), end = first_from(left.span.begin + lengths.end);
             right < end; ++right)
            if (std::size_t const length = right->span.end - left.span.begin;
                length >= lengths.begin && length < lengths.end)
                products_.push_back({left, *right});
    }

    [[nodiscard]] BatchHit hit_of(Product const& product, std::size_t piece) const {
        auto const& [left, right] = product;
        bool const is_plus = left.role == PrimerRole::forward;
        return {.piece = piece,
                .begin = query_.options().trim ? left.span.end : left.span.begin,
                .end = query_.options().trim ? right.span.begin : right.span.end,
                .pattern = left.pair,
                .mismatches = left.errors + right.errors,
                .strand = is_plus ? Strand::plus : Strand::minus,
                .reverse_errors = is_plus ? right.errors : left.errors};
    }

    Query const& query_;
    Pairing const& pairing_;
    std::unique_ptr<Scanner> sites_;
    std::vector<BatchHit> own_sites_;
    std::vector<Site> lefts_;
    std::vector<Site> rights_;
    std::vector<Product> products_;
};

} // namespace

std::unique_ptr<Scanner> make_product_scanner(Query const& query, Pairing const& pairing,
                                              std::unique_ptr<Scanner> sites) {
    return std::make_unique<ProductScanner>(query, pairing, std::move(sites));
}

} // namespace motifgrep
