#include "checks/check.hpp"
#include "checks/near_miss.hpp"
#include "scan/amplicon/amplicon_query.hpp"

#include <fmt/format.h>

namespace motifgrep {
namespace {

/// Each thread has a scanner for the primers without their tails, once it needs one.
class ProductCheck final : public Check<std::unique_ptr<Scanner>> {
public:
    ProductCheck(CheckedSearch const& search, AmpliconQuery const& query)
        : Check{search}, query_{query}, known_(query.size()) {
        for (Range const lengths : query.pairing().lengths)
            misses_.emplace_back(lengths, query.options());
        for (std::size_t primer = 0; primer < query.pairing().members.size(); ++primer)
            if (query.may_have_tail(primer))
                long_primers_.push_back(query.pairing().members[primer]);
        if (!long_primers_.empty())
            without_tails_ = query.without_tails();
    }

    void end_search(Completion completion) override {
        constexpr std::size_t most_named = 10;
        std::string lines;
        std::size_t count = 0;
        for (std::size_t pair = 0; pair < query_.size(); ++pair)
            if (!known_[pair].has_product && ++count <= most_named)
                lines += fmt::format("\n    {}: {}{}", quote(query_.name(pair)), misses_[pair].cause(),
                                     tail_hint(pair));
        if (count != 0 && completion != Completion::stopped_early)
            search_.warn(
                fmt::format("{} of {} had no product{}{}{}", count, counted(query_.size(), "pair"),
                            completion == Completion::whole ? "" : " in what could be read", lines,
                            count > most_named ? fmt::format("\n    and {} more", count - most_named) : ""));
    }

private:
    /// What any thread has found of a pair. A flag only ever goes up, and then spares work whose result is no
    /// longer needed, so the warning does not depend on timing.
    struct Known {
        std::atomic<bool> has_product;
        std::array<std::atomic<bool>, 2> has_site; ///< By role.
        std::atomic<bool> has_product_without_tails;
    };

    void inspect_hits(Batch const& /*batch*/, BatchHits hits, Outbox& /*outbox*/,
                      std::unique_ptr<Scanner>& /*scanner*/) override {
        for (BatchHit const& hit : hits)
            raise(known_[hit.pattern].has_product);
    }

    void inspect_batch(Batch const& batch, Findings const& findings, Outbox& outbox,
                       std::unique_ptr<Scanner>& scanner) override {
        std::vector<std::pair<std::uint32_t, PrimerSite>> sites;
        for (BatchHit const& hit : findings.primer_sites) {
            auto const [pair, role] = query_.pairing().members[hit.pattern];
            if (known_[pair].has_product)
                continue;
            raise(known_[pair].has_site.at(static_cast<std::size_t>(role)));
            sites.push_back({pair,
                             {{batch.file_index, batch.first_record + hit.piece},
                              batch.pieces[hit.piece].span_in_record({hit.begin, hit.end}),
                              role,
                              hit.strand}});
        }
        if (std::size_t const bytes = sites.size() * sizeof(sites[0]); bytes != 0)
            outbox.post(bytes, [&misses = misses_, kept = std::move(sites)] {
                for (auto const& [pair, site] : kept)
                    misses[pair].add(site);
            });
        if (std::any_of(long_primers_.begin(), long_primers_.end(),
                        [&](PrimerPairs::Member primer) { return is_open(primer); }))
            try_without_tails(batch, scanner);
    }

    static void raise(std::atomic<bool>& flag) {
        if (!flag.load(std::memory_order_relaxed))
            flag = true;
    }

    void try_without_tails(Batch const& batch, std::unique_ptr<Scanner>& scanner) {
        if (!scanner)
            scanner = without_tails_->make_scanner();
        scanner->scan(batch, [&](BatchHits hits) {
            for (BatchHit const& hit : hits)
                raise(known_[hit.pattern].has_product_without_tails);
        });
    }

    [[nodiscard]] bool lacks_site(PrimerPairs::Member primer) const {
        return !known_[primer.pair].has_site.at(static_cast<std::size_t>(primer.role));
    }

    /// Whether a tail may yet turn out to be why a long primer's pair has no product.
    [[nodiscard]] bool is_open(PrimerPairs::Member primer) const {
        Known const& known = known_[primer.pair];
        return !known.has_product && !known.has_product_without_tails && lacks_site(primer);
    }

    [[nodiscard]] std::string tail_hint(std::size_t pair) const {
        bool const is_cause =
            known_[pair].has_product_without_tails &&
            std::any_of(long_primers_.begin(), long_primers_.end(), [&](PrimerPairs::Member primer) {
                return primer.pair == pair && lacks_site(primer);
            });
        return is_cause ? fmt::format(
                              ", but the {} bases at the 3' end give a product; leave out any 5' tail, such "
                              "as an adapter",
                              AmpliconQuery::end_length)
                        : "";
    }

    AmpliconQuery const& query_;
    std::vector<Known> known_;
    std::vector<NearMiss> misses_;
    std::vector<PrimerPairs::Member> long_primers_;
    std::unique_ptr<Query> without_tails_;
};

} // namespace

std::unique_ptr<Collector> make_product_check(CheckedSearch const& search) {
    auto const* const query = dynamic_cast<AmpliconQuery const*>(&search.query);
    return query != nullptr ? std::make_unique<ProductCheck>(search, *query) : nullptr;
}

} // namespace motifgrep
