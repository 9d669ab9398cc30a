#include "scan/amplicon/amplicon_query.hpp"

#include "pattern/motif/motif_syntax.hpp"
#include "scan/query_parts.hpp"
#include "scan/scanners.hpp"
#include "support/fault.hpp"

#include <fmt/format.h>

namespace motifgrep {
namespace {

/// The options for the search of the primers' sites. It takes both strands, since every product has a site on
/// each, and has no regions, since it is the product that must lie in one.
MotifOptions options_for_primers(MotifOptions options) {
    Options& common = options;
    common = without_scope(common);
    options.strand = Strand::both;
    options.merge_strands = false;
    options.trim = false;
    return options;
}

/// The 3' end of a primer that is unusually long and all letters. Empty for any other.
std::string end_of_long_primer(std::string_view typed) {
    constexpr std::size_t longest_ordinary = 27;
    std::string const text =
        is_plain(typed, Alphabet::dna) ? std::string{typed} : tidy_motif(typed, Alphabet::dna).text;
    if (text.size() <= longest_ordinary || !std::all_of(text.begin(), text.end(), is_letter))
        return {};
    return text.substr(text.size() - AmpliconQuery::end_length);
}

} // namespace

AmpliconQuery::AmpliconQuery(PrimerPairs pairs, MotifOptions const& options, ProductRules rules)
    : Query{static_cast<Options const&>(options)},
      pairs_{std::move(pairs.pairs)},
      texts_{pairs.primers},
      primers_{make_site_query(std::move(pairs.primers), options_for_primers(options))},
      pairing_{std::move(pairs.members)} {
    constexpr Range usual_lengths{0, 5001};
    for (PrimerPairs::Pair const& pair : pairs_) {
        Range const own = pair.lengths.value_or(usual_lengths);
        Range const lengths{rules.shortest.value_or(own.begin), rules.longest ? *rules.longest + 1 : own.end};
        if (lengths.empty() && (!pair.lengths || (rules.shortest && rules.longest)))
            throw QueryError(
                fmt::format("`--min-length` is more than `--max-length`, {}"_marked, lengths.end - 1));
        pairing_.lengths.push_back(lengths);
    }
    texts_.for_each(
        [&](std::string_view text, std::size_t /*index*/) { ends_.push_back(end_of_long_primer(text)); });
}

std::unique_ptr<Query> AmpliconQuery::without_tails() const {
    PrimerPairs shortened{.members = pairing_.members, .pairs = pairs_};
    for (std::size_t primer = 0; primer < ends_.size(); ++primer)
        shortened.primers.add(may_have_tail(primer) ? ends_[primer] : texts_.text(primer));
    for (std::size_t pair = 0; pair < size(); ++pair)
        shortened.pairs[pair].lengths = pairing_.lengths[pair];
    return std::make_unique<AmpliconQuery>(std::move(shortened),
                                           MotifOptions{{.alphabet = options().alphabet,
                                                         .skip_masked = options().skip_masked,
                                                         .circular = options().circular,
                                                         .threads = 1}},
                                           ProductRules{});
}

BatchShape AmpliconQuery::shape() const {
    std::size_t longest = 0;
    for (Range const lengths : pairing_.lengths)
        longest = std::max(longest, lengths.end - 1);
    // Asking for a lead keeps a circular record in one piece, so that a product can span its origin.
    Reach const site = primers_->reach();
    return shape_for_reach(
        {std::max<std::size_t>(site.before, options().circular ? 1 : 0), longest + site.after}, *this);
}

std::unique_ptr<Scanner> AmpliconQuery::make_scanner() const {
    // On a circle, sites are searched for everywhere, since a region and its sites may run past the origin.
    return within_regions(*this, make_product_scanner(*this, pairing_,
                                                      primers_->make_scanner(
                                                          {options().circular ? nullptr : regions(), true})));
}

bool AmpliconQuery::are_equal(std::size_t one, std::size_t other, Alphabet alphabet) const {
    auto const primers_of = [&](std::size_t pair) {
        std::vector<std::pair<PrimerRole, std::vector<AnchoredMotif>>> primers;
        for (std::size_t primer = 0; primer < pairing_.members.size(); ++primer)
            if (pairing_.members[primer].pair == pair)
                primers.emplace_back(pairing_.members[primer].role, primers_->motifs(primer, alphabet));
        return primers;
    };
    return primers_of(one) == primers_of(other);
}

Preparation const& AmpliconQuery::prepare(Alphabet alphabet) const {
    require_dna(alphabet, "amplicon");
    return primers_->prepare(alphabet);
}

} // namespace motifgrep
