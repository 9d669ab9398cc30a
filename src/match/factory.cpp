#include "match/factory.hpp"

#include "match/approximate/extender.hpp"
#include "match/approximate/seeds.hpp"
#include "match/approximate/simd.hpp"
#include "match/choose.hpp"
#include "match/exact/aho_corasick.hpp"
#include "match/exact/automaton.hpp"
#include "match/exact/boyer_moore.hpp"
#include "match/exact/kmp.hpp"
#include "match/exact/rabin_karp.hpp"
#include "match/naive.hpp"

namespace motifgrep {
namespace {

class MatcherGroup final : public Matcher {
public:
    explicit MatcherGroup(std::vector<std::unique_ptr<Matcher>> members) : members_{std::move(members)} {}

    void find(Codes text, MatchSink& matches) const override {
        for (auto const& member : members_)
            member->find(text, matches);
    }

private:
    std::vector<std::unique_ptr<Matcher>> members_;
};

/// Whether each stretch between gaps can be cut into one part more than there are mismatches.
bool has_seeds(Motif const& motif, std::uint32_t mismatches) {
    std::size_t stretch = 0;
    for (Element const& element : motif.elements) {
        if (element.is_optional && stretch != 0 && stretch <= mismatches)
            return false;
        stretch = element.is_optional ? 0 : stretch + element.length;
    }
    return stretch == 0 || stretch > mismatches;
}

void require_able(Algorithm wanted, PatternSet const& patterns) {
    using enum Algorithm;
    if (patterns.motifs.empty()) {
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

} // namespace

std::unique_ptr<Matcher> MatcherFactory::make(PatternSet patterns) {
    require_able(wanted_, patterns);
    Alphabet const alphabet = patterns.alphabet;
    std::uint32_t const mismatches = patterns.mismatches;
    std::vector<GappedMotif> gapped =
        wanted_ == Algorithm::naive ? std::vector<GappedMotif>{} : take_gapped(patterns);
    Matchers matchers = make_without_gaps(std::move(patterns));
    if (!gapped.empty()) {
        PatternSet cores{alphabet, mismatches};
        for (GappedMotif const& motif : gapped)
            cores.motifs.push_back({motif.core.elements, static_cast<PatternId>(cores.motifs.size())});
        matchers.push_back(
            instantiate<Extender>(alphabet, counting_, std::move(gapped), mismatches,
                                  std::make_unique<MatcherGroup>(make_without_gaps(std::move(cores)))));
    }
    return std::make_unique<MatcherGroup>(std::move(matchers));
}

std::string MatcherFactory::algorithms_used() const {
    std::string names;
    for (Algorithm const algorithm : used_)
        names.append(names.empty() ? "" : " and ").append(name_of(algorithm));
    return names;
}

MatcherFactory::Matchers MatcherFactory::make_without_gaps(PatternSet patterns) {
    Matchers matchers;
    if (wanted_ != Algorithm::automatic)
        add(wanted_, std::move(patterns), matchers);
    else
        for (Assignment& assignment : choose_algorithms(std::move(patterns)))
            add(assignment.algorithm, std::move(assignment.patterns), matchers);
    return matchers;
}

void MatcherFactory::add(Algorithm algorithm, PatternSet patterns, Matchers& matchers) {
    if (patterns.empty())
        return;
    used_.insert(algorithm);
    Alphabet const alphabet = patterns.alphabet;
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
    if (algorithm == Algorithm::q_gram && !patterns.motifs.empty())
        matchers.push_back(
            instantiate<Seeded>(alphabet, counting_, std::move(patterns.motifs), patterns.mismatches));
    matchers.push_back(make_main());
}

} // namespace motifgrep
