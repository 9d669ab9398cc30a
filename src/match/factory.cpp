#include "match/factory.hpp"

#include "match/approximate/extender.hpp"
#include "match/approximate/seeds.hpp"
#include "match/approximate/simd.hpp"
#include "match/edits/edit_matcher.hpp"
#include "match/exact/aho_corasick.hpp"
#include "match/exact/automaton.hpp"
#include "match/exact/boyer_moore.hpp"
#include "match/exact/kmp.hpp"
#include "match/exact/q_gram.hpp"
#include "match/exact/rabin_karp.hpp"
#include "match/fallback.hpp"
#include "match/naive.hpp"
#include "match/near_ambiguity.hpp"
#include "match/neighbours/mismatch_tables.hpp"
#include "support/processors.hpp"

namespace motifgrep {
namespace {

/// Whether each run of positions between gaps can be cut into one part more than there are mismatches.
bool has_seeds(Motif const& motif, std::uint32_t mismatches) {
    std::size_t ungapped = 0;
    for (Element const& element : motif.elements) {
        if (element.is_optional && ungapped != 0 && ungapped <= mismatches)
            return false;
        ungapped = element.is_optional ? 0 : ungapped + element.length;
    }
    return ungapped == 0 || ungapped > mismatches;
}

/// Whether neighbour tables can serve every pattern of the set.
bool fits_tables(PatternSet const& wanted) {
    PatternSet const patterns = wanted.ambiguity == Ambiguity::any ? for_plain_text(wanted) : wanted;
    if (patterns.alphabet != Alphabet::dna || patterns.mismatches == 0 ||
        std::any_of(patterns.motifs.begin(), patterns.motifs.end(), std::mem_fn(&Motif::has_gaps)))
        return false;
    std::size_t planned = 0;
    for (NeighbourGroup const& group : plan_neighbours(patterns.motifs, patterns.mismatches))
        planned += group.members.size();
    return planned == patterns.motifs.size();
}

/// Throws `UnsupportedAlgorithm`, naming the alternatives, if the wanted algorithm cannot serve the patterns.
void require_able(Algorithm wanted, PatternSet const& patterns) {
    using enum Algorithm;
    if (wanted == automatic || (wanted == neighbours && fits_tables(patterns)))
        return;
    if (wanted == neighbours && patterns.alphabet == Alphabet::dna && patterns.mismatches != 0) {
        require_one_of(
            std::array{naive, simd}, wanted,
            "patterns with gaps, with codes that stand for over 64 sequences, or with so many mismatches");
    } else if (patterns.motifs.empty()) {
        require_one_of(std::array{naive, kmp, rabin_karp, boyer_moore, automaton, aho_corasick, simd, q_gram},
                       wanted, "literal patterns");
    } else if (std::all_of(patterns.motifs.begin(), patterns.motifs.end(),
                           [&](Motif const& motif) { return has_seeds(motif, patterns.mismatches); })) {
        require_one_of(std::array{naive, simd, q_gram}, wanted,
                       "patterns with ambiguous letters, classes, gaps or mismatches");
    } else {
        require_one_of(std::array{naive, simd}, wanted, "patterns with so many mismatches");
    }
}

/// Moves the motifs into a set of their own, and leaves the literals.
std::shared_ptr<PatternSet const> take_motifs(PatternSet& patterns) {
    auto motifs = std::make_shared<PatternSet>(patterns.emptied());
    motifs->motifs = std::exchange(patterns.motifs, {});
    return motifs;
}

} // namespace

std::unique_ptr<Matcher> MatcherFactory::make(PatternSet patterns) {
    if (patterns.has_indels)
        return make_edit_matcher(patterns, wanted_, counting_, used_);
    if (wanted_ != Algorithm::automatic)
        patterns = with_loose_literals(std::move(patterns));
    require_able(wanted_, patterns);
    std::vector<GappedMotif> gapped =
        wanted_ == Algorithm::naive ? std::vector<GappedMotif>{} : take_gapped(patterns);
    if (gapped.empty())
        return make_without_gaps(std::move(patterns));
    PatternSet cores = patterns.emptied();
    for (GappedMotif const& motif : gapped)
        cores.motifs.push_back({motif.core.elements, static_cast<PatternId>(cores.motifs.size())});
    auto matchers = std::make_unique<MatcherGroup>();
    matchers->add(make_without_gaps(std::move(patterns)));
    matchers->add(instantiate<Extender>(cores.alphabet, counting_, std::move(gapped), cores.mismatches,
                                        make_without_gaps(cores)));
    return matchers;
}

std::string MatcherFactory::algorithms_used() const {
    std::string names;
    for (Algorithm const algorithm : used_)
        names.append(names.empty() ? "" : " and ").append(name_of(algorithm));
    return names;
}

std::unique_ptr<Matcher> MatcherFactory::make_without_gaps(PatternSet patterns) {
    // A smaller set goes to the plane filter in any case, which handles ambiguous letters itself.
    constexpr std::size_t many_patterns = 32;
    bool const needs_plain_text = wanted_ == Algorithm::neighbours ||
                                  (wanted_ == Algorithm::automatic && patterns.size() >= many_patterns);
    if (patterns.ambiguity != Ambiguity::any || patterns.alphabet == Alphabet::text || !needs_plain_text)
        return make_with_unique_seeds(with_loose_literals(std::move(patterns)));
    NearAmbiguity::Settings const settings{patterns.alphabet, patterns.size(), patterns.longest(),
                                           NearAmbiguity::AtBoundary::drop};
    std::unique_ptr<Matcher> fast = make_with_unique_seeds(for_plain_text(patterns));
    auto make_slow = [loose = std::move(patterns), counting = counting_] {
        return instantiate<Simd>(loose.alphabet, counting, with_loose_literals(loose));
    };
    return std::make_unique<NearAmbiguity>(std::move(fast), std::move(make_slow), settings);
}

/// Motifs may share words, such as a vector's. In a genome it is fastest to search for the whole motifs, but
/// in reads that hold those words, for the unique part of each. Anchors suggest reads; without them, a
/// `Fallback` chooses.
std::unique_ptr<Matcher> MatcherFactory::make_with_unique_seeds(PatternSet patterns) {
    if (wanted_ != Algorithm::automatic)
        return make_as_chosen(std::move(patterns));
    // Shared exact positions, such as a PAM, do no harm: they are filtered once for all motifs.
    SharedWords const shared{patterns.motifs, SharedWords::Exact::ignore};
    if (shared.empty())
        return make_as_chosen(std::move(patterns));
    auto const motifs = take_motifs(patterns);
    auto const by_unique_seeds = [motifs, shared, counting = counting_](MatcherFactory& factory) {
        SeedSet seeds = unique_seeds(*motifs, shared);
        return instantiate<Seeded>(motifs->alphabet, counting, motifs, std::move(seeds.origins),
                                   factory.make_as_chosen(std::move(seeds.patterns)));
    };
    auto matchers = std::make_unique<MatcherGroup>();
    matchers->add(make_as_chosen(std::move(patterns)));
    if (motifs->is_anchored) {
        matchers->add(by_unique_seeds(*this));
    } else {
        constexpr double cycles_to_set_up_motif = 15'000;
        // The second plan may be built after this factory is gone, so it takes a copy.
        std::vector<Fallback::Plan> const plans{
            {[this, motifs] { return make_as_chosen(*motifs); }},
            {[by_unique_seeds, later = *this]() mutable { return by_unique_seeds(later); }, 0,
             cycles_to_set_up_motif * static_cast<double>(motifs->size())}};
        matchers->add(with_fallback(plans, motifs->longest(), counting_));
    }
    return matchers;
}

std::unique_ptr<Matcher> MatcherFactory::make_as_chosen(PatternSet patterns) {
    auto matchers = std::make_unique<MatcherGroup>();
    if (wanted_ == Algorithm::automatic) {
        for (Assignment& assignment : choose_algorithms(std::move(patterns)))
            add(std::move(assignment), *matchers);
    } else {
        Assignment all{wanted_, std::move(patterns)};
        if (wanted_ == Algorithm::neighbours)
            all.groups = plan_neighbours(all.patterns.motifs, all.patterns.mismatches);
        add(std::move(all), *matchers);
    }
    return matchers;
}

void MatcherFactory::add(Assignment assignment, MatcherGroup& matchers) {
    Algorithm const algorithm = assignment.algorithm;
    PatternSet& patterns = assignment.patterns;
    if (patterns.empty())
        return;
    used_.insert(algorithm);
    Alphabet const alphabet = patterns.alphabet;
    if (algorithm == Algorithm::neighbours) {
        auto const motifs = std::make_shared<std::vector<Motif> const>(std::move(patterns.motifs));
        std::vector<std::unique_ptr<Matcher>> tables(assignment.groups.size());
        for_each_in_parallel(tables.size(), threads_, [&](std::size_t index) {
            tables[index] =
                make_mismatch_tables(motifs, assignment.groups[index], patterns.mismatches, counting_);
        });
        for (std::unique_ptr<Matcher>& each : tables)
            matchers.add(std::move(each));
        return;
    }
    auto const make_main = [&] {
        Literals& literals = patterns.literals;
        switch (algorithm) {
        case Algorithm::naive: return instantiate<Naive>(alphabet, counting_, std::move(patterns));
        case Algorithm::kmp: return instantiate<Kmp>(alphabet, counting_, std::move(literals));
        case Algorithm::rabin_karp: return instantiate<RabinKarp>(alphabet, counting_, std::move(literals));
        case Algorithm::boyer_moore: return instantiate<BoyerMoore>(alphabet, counting_, std::move(literals));
        case Algorithm::automaton: return instantiate<Automaton>(alphabet, counting_, std::move(literals));
        case Algorithm::aho_corasick:
            return instantiate<AhoCorasick>(alphabet, counting_, std::move(literals));
        case Algorithm::q_gram: return instantiate<QGram>(alphabet, counting_, std::move(literals));
        default: return instantiate<Simd>(alphabet, counting_, std::move(patterns));
        }
    };
    if (algorithm == Algorithm::q_gram && !patterns.motifs.empty()) {
        SeedSet seeds = exact_seeds(patterns);
        matchers.add(
            instantiate<Seeded>(alphabet, counting_, take_motifs(patterns), std::move(seeds.origins),
                                instantiate<QGram>(alphabet, counting_, std::move(seeds.patterns.literals))));
    }
    matchers.add(make_main());
}

} // namespace motifgrep
