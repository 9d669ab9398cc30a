#include "checks/near_miss.hpp"

#include "annotation/rules.hpp"
#include "support/fault.hpp"

#include <fmt/format.h>

namespace motifgrep {
namespace {

std::string_view role_name(PrimerRole role) {
    return role == PrimerRole::forward ? "forward" : "reverse";
}

} // namespace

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
    auto const [kind, length, to_turn] = closest_;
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
            role_name(to_turn));
    case Kind::other_strand: return "its product is on the strand that `--strand` leaves out"_marked;
    default:
        return fmt::format(
            "its product does not lie wholly inside a region{}",
            options_.orientation == Orientation::any ? "" : " on the strand that `--strand` asks for"_marked);
    }
}

} // namespace motifgrep
