#include "scan/amplicon/amplicon_query.hpp"

#include "scan/option_checks.hpp"
#include "scan/region_scanner.hpp"

#include <fmt/format.h>

namespace motifgrep {
namespace {

/// A product on either strand has a site on both, and it is the product that must lie in a region.
MotifOptions options_for_primers(MotifOptions options) {
    options.strand = Strand::both;
    options.merge_strands = false;
    options.regions.clear();
    return options;
}

} // namespace

AmpliconQuery::AmpliconQuery(PrimerPairs pairs, MotifOptions const& options, ProductRules rules)
    : Query{static_cast<Options const&>(options)},
      names_{std::move(pairs.names)},
      labels_(names_.size()),
      primers_{make_site_query(std::move(pairs.primers), options_for_primers(options))},
      pairing_{std::move(pairs.members), rules, std::vector<Pairing::Seen>(names_.size())} {
    if (rules.shortest > rules.longest)
        throw QueryError(fmt::format("--min-length is more than --max-length, {}", rules.longest));
    for (std::size_t primer = 0; primer < primers_->size(); ++primer)
        if (std::string& label = labels_[pairing_.members[primer].pair]; label.empty())
            label = primers_->label(primer);
}

BatchLayout AmpliconQuery::layout() const {
    // A lead keeps a circle whole, which lets a product take a site from the record's start.
    Reach const site = primers_->reach();
    return layout_for_reach(
        {std::max<std::size_t>(site.before, options().circular ? 1 : 0), pairing_.rules.longest + site.after},
        options());
}

std::unique_ptr<Scanner> AmpliconQuery::make_scanner() const {
    // A region may run past the end of a circle, and a site with it.
    return within_regions(*this, make_product_scanner(*this, pairing_,
                                                      primers_->make_scanner(
                                                          {options().circular ? nullptr : regions(), true})));
}

Preparation const& AmpliconQuery::prepare(Alphabet alphabet) const {
    require_dna(alphabet, "amplicon");
    return primers_->prepare(alphabet);
}

std::optional<std::string> AmpliconQuery::warning() const {
    constexpr std::size_t most_named = 10;
    std::string lines;
    std::size_t count = 0;
    for (std::size_t pair = 0; pair < size(); ++pair) {
        Pairing::Seen const& seen = pairing_.seen[pair];
        if (seen.has_product || ++count > most_named)
            continue;
        std::string cause = fmt::format("both primers have sites, but none face each other within {} to {} "
                                        "bases; is the reverse one written 5' to 3'?",
                                        pairing_.rules.shortest, pairing_.rules.longest);
        if (!seen.has_forward && !seen.has_reverse)
            cause = "neither primer has a site";
        else if (!seen.has_forward || !seen.has_reverse)
            cause = fmt::format("the {} primer has no site", seen.has_forward ? "reverse" : "forward");
        lines += fmt::format("\n    {}: {}", quote(names_[pair]), cause);
    }
    if (count == 0)
        return std::nullopt;
    return fmt::format("{} of {} pair{} had no product{}{}", count, size(), size() == 1 ? "" : "s", lines,
                       count > most_named ? fmt::format("\n    and {} more", count - most_named) : "");
}

} // namespace motifgrep
