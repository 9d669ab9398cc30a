#include "annotation/rules.hpp"
#include "checks/check.hpp"
#include "scan/amplicon/amplicon_query.hpp"

#include <fmt/format.h>

namespace motifgrep {
namespace {

struct PrimerSite {
    /// The index of its file, and its number in that file.
    std::pair<std::size_t, std::uint64_t> record;
    Range span;
    PrimerRole role;
    Strand strand;
};

/// How close the sites of one pair of primers came to giving a product.
class NearMiss {
public:
    /// `lengths` are those that a product may have.
    NearMiss(Range lengths, Options const& options) : lengths_{lengths}, options_{options} {}

    /// Takes the sites in the order of the input.
    void add(PrimerSite const& site);

    [[nodiscard]] bool has_site(PrimerRole role) const {
        return latest(role, Strand::plus) || latest(role, Strand::minus);
    }

    /// Why there was no product.
    [[nodiscard]] std::string cause() const;

private:
    /// Why two sites gave no product. A later kind is a closer miss, and so the better one to report.
    enum class Kind : std::uint8_t {
        apart,
        same_strand_and_far,
        facing_away,
        overlapping,
        too_long,
        same_strand,
        too_short,
        other_strand,
        outside_regions
    };

    struct Miss {
        Kind kind = Kind::apart;
        std::size_t length = 0;
        PrimerRole to_reverse = PrimerRole::reverse;
    };

    [[nodiscard]] std::optional<PrimerSite> const& latest(PrimerRole role, Strand strand) const {
        return latest_.at(place_of(role, strand));
    }

    static std::size_t place_of(PrimerRole role, Strand strand) {
        return 2 * static_cast<std::size_t>(role) + static_cast<std::size_t>(strand);
    }

    [[nodiscard]] Miss miss_between(PrimerSite const& left, PrimerSite const& right) const;
    [[nodiscard]] std::string cause_with_both_sites() const;

    Range lengths_;
    Options const& options_;
    std::array<std::optional<PrimerSite>, 4> latest_;
    Miss closest_;
};

std::string_view role_name(PrimerRole role) {
    return role == PrimerRole::forward ? "forward" : "reverse";
}

/// Only the nearest earlier site of the partner on each strand is looked at.
void NearMiss::add(PrimerSite const& site) {
    PrimerRole const partner = site.role == PrimerRole::forward ? PrimerRole::reverse : PrimerRole::forward;
    for (Strand const strand : {Strand::plus, Strand::minus}) {
        std::optional<PrimerSite> const& left = latest(partner, strand);
        if (!left || left->record != site.record)
            continue;
        Miss const miss = miss_between(*left, site);
        if (miss.kind > closest_.kind || (miss.kind == closest_.kind && miss.length < closest_.length))
            closest_ = miss;
    }
    latest_.at(place_of(site.role, site.strand)) = site;
}

NearMiss::Miss NearMiss::miss_between(PrimerSite const& left, PrimerSite const& right) const {
    std::size_t const length = std::max(left.span.end, right.span.end) - left.span.begin;
    if (right.span.begin < left.span.end)
        return {Kind::overlapping, length};
    if (left.strand == right.strand)
        return {length < lengths_.end ? Kind::same_strand : Kind::same_strand_and_far, length,
                left.strand == Strand::plus ? right.role : left.role};
    if (left.strand == Strand::minus)
        return {Kind::facing_away, length};
    if (length >= lengths_.end || length < lengths_.begin)
        return {length < lengths_.begin ? Kind::too_short : Kind::too_long, length};
    Strand const strand = left.role == PrimerRole::forward ? Strand::plus : Strand::minus;
    if (options_.strand != Strand::both && options_.strand != strand)
        return {Kind::other_strand, length};
    return {Kind::outside_regions, length};
}

std::string NearMiss::cause() const {
    bool const has_regions = !options_.regions.empty() || has_annotated_regions(options_);
    std::string_view const where = has_regions && !options_.circular ? " in the regions" : "";
    if (!has_site(PrimerRole::forward) && !has_site(PrimerRole::reverse))
        return fmt::format("neither primer has a site{}", where);
    for (PrimerRole const role : {PrimerRole::forward, PrimerRole::reverse})
        if (!has_site(role))
            return fmt::format("the {} primer has no site{}", role_name(role), where);
    return cause_with_both_sites();
}

std::string NearMiss::cause_with_both_sites() const {
    auto const [kind, length, to_reverse] = closest_;
    switch (kind) {
    case Kind::apart: return "both primers have sites, but never in the same record";
    case Kind::same_strand_and_far:
        return fmt::format("the primers have sites only on the same strand, {} bases apart", length);
    case Kind::facing_away:
        return options_.circular ? fmt::format("across the origin, the product would not have {} to {} "
                                               "bases; see `--max-length`"_marked,
                                               lengths_.begin, lengths_.end - 1)
                                 : "the primers face away from each other; if the record is circular, add "
                                   "`--circular`, and if not, give the reverse complement of each"_marked;
    case Kind::overlapping: return "the sites of the two primers overlap";
    case Kind::too_long:
        return fmt::format(
            "the product would have {} bases, and the limit is {}; give `--max-length {}`"_marked, length,
            lengths_.end - 1, length);
    case Kind::too_short:
        return fmt::format("the product would have {} bases, and must have {}; give `--min-length {}`"_marked,
                           length, lengths_.begin, length);
    case Kind::same_strand:
        return fmt::format(
            "both primers match the same strand; is the {} one written 5' to 3'? Give its reverse "
            "complement",
            role_name(to_reverse));
    case Kind::other_strand: return "its product is on the strand that `--strand` leaves out"_marked;
    default:
        return fmt::format(
            "its product does not lie wholly inside a region{}",
            options_.orientation == Orientation::any ? "" : " on the strand that `--strand` asks for"_marked);
    }
}

/// Each thread has a scanner for the primers without their tails, once it needs one.
class ProductCheck final : public Check<std::unique_ptr<Scanner>> {
public:
    ProductCheck(CheckedSearch const& search, AmpliconQuery const& query)
        : Check{search}, query_{query}, flags_(query.size()) {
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
            if (!flags_[pair].has_product && ++count <= most_named)
                lines += fmt::format("\n    {}: {}{}", quote(query_.name(pair)), misses_[pair].cause(),
                                     tail_hint(pair));
        if (count != 0 && completion != Completion::stopped_early)
            search_.warn(
                fmt::format("{} of {} had no product{}{}{}", count, counted(query_.size(), "pair"),
                            completion == Completion::whole ? "" : " in what could be read", lines,
                            count > most_named ? fmt::format("\n    and {} more", count - most_named) : ""));
    }

private:
    /// What the threads have found out about a pair. A flag is never cleared, and it only spares work whose
    /// result is no longer needed, so the warning does not depend on timing.
    struct PairFlags {
        std::atomic<bool> has_product;
        std::array<std::atomic<bool>, 2> has_site; ///< For the forward and the reverse primer.
        std::atomic<bool> has_product_without_tails;
    };

    void inspect_hits(Batch const& /*batch*/, BatchHits hits, Outbox& /*outbox*/,
                      std::unique_ptr<Scanner>& /*scanner*/) override {
        for (BatchHit const& hit : hits)
            raise(flags_[hit.pattern].has_product);
    }

    void inspect_batch(Batch const& batch, Findings const& findings, Outbox& outbox,
                       std::unique_ptr<Scanner>& scanner) override {
        std::vector<std::pair<std::uint32_t, PrimerSite>> sites;
        for (BatchHit const& hit : findings.primer_sites) {
            auto const [pair, role] = query_.pairing().members[hit.pattern];
            if (flags_[pair].has_product)
                continue;
            raise(flags_[pair].has_site.at(static_cast<std::size_t>(role)));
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
                        [&](PrimerPairs::Member primer) { return may_be_due_to_tail(primer); }))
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
                raise(flags_[hit.pattern].has_product_without_tails);
        });
    }

    [[nodiscard]] bool lacks_site(PrimerPairs::Member primer) const {
        return !flags_[primer.pair].has_site.at(static_cast<std::size_t>(primer.role));
    }

    /// Whether a tail may yet turn out to be why a long primer's pair has no product.
    [[nodiscard]] bool may_be_due_to_tail(PrimerPairs::Member primer) const {
        PairFlags const& flags = flags_[primer.pair];
        return !flags.has_product && !flags.has_product_without_tails && lacks_site(primer);
    }

    [[nodiscard]] std::string tail_hint(std::size_t pair) const {
        bool const is_cause =
            flags_[pair].has_product_without_tails &&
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
    std::vector<PairFlags> flags_;
    std::vector<NearMiss> misses_;
    std::vector<PrimerPairs::Member> long_primers_;
    std::unique_ptr<Query> without_tails_;
};

} // namespace

std::unique_ptr<Collector> make_pcr_product_check(CheckedSearch const& search) {
    auto const* const query = dynamic_cast<AmpliconQuery const*>(&search.query);
    return query != nullptr ? std::make_unique<ProductCheck>(search, *query) : nullptr;
}

} // namespace motifgrep
