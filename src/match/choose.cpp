#include "match/choose.hpp"

#include "match/approximate/filter_plan.hpp"
#include "match/approximate/seeds.hpp"
#include "match/exact/kmp.hpp"
#include "match/exact/q_gram.hpp"

#include <limits>
#include <unordered_map>
#include <utility>

namespace motifgrep {
namespace {

/// From this length on, Boyer-Moore finds one pattern as fast as vectors do, and faster in repeats.
constexpr std::size_t shortest_skipping_literal = 32;
/// A literal up to this length is cheap enough to compare in full even at every start.
constexpr std::size_t longest_short_literal = 128;
/// This many passes of Boyer-Moore over long literals cost about as much as one of the q-gram matcher.
constexpr std::size_t few_literals = 8;
/// If more literals than this share a q-gram key, an automaton is cheaper than comparing them all.
constexpr std::size_t most_with_one_key = 16;
constexpr std::size_t sampled_keys = 4096;
/// Above this many literals, the q-gram matcher always beats a plane filter for each.
constexpr std::size_t most_filtered_literals = 2048;

/// Above this many literals, most sampled q-grams pass the filter. Rabin-Karp is then as fast, and quicker to
/// set up.
constexpr std::size_t most_sampled_literals = 200'000;

// Measured on a human chromosome, with sets of 2 to 10,000 patterns.
constexpr double cycles_per_table_step = 7;
/// The cost of verifying a seed's match when neither the seed nor its motif is in the cache.
constexpr double cycles_per_seed_in_large_set = 250;
/// The least that a plane filter costs and the most that finding seeds costs, for each letter of the text.
constexpr double least_cycles_to_filter = 0.002;
constexpr double most_cycles_to_find = 20;

/// Whether a prefix repeats itself so often that overlapping near-hits could make comparing quadratic.
bool is_repetitive(Codes literal) {
    constexpr std::size_t most_periods = 8;
    std::vector<std::uint32_t> const borders = prefix_function(literal);
    for (std::size_t length = longest_short_literal; length <= literal.size(); ++length)
        if (length > most_periods * (length - borders[length - 1]))
            return true;
    return false;
}

/// Whether the literals have one length and fit in 64 bits, so that Rabin-Karp needs one pass and no hash.
template <typename Letters>
bool all_fit_one_word(Literals const& literals) {
    for (std::size_t index = 1; index < literals.size(); ++index)
        if (literals[index].size() != literals[0].size())
            return false;
    return literals[0].size() * Letters::bits <= 64;
}

std::size_t shortest_of(std::span<Seed const> seeds) {
    std::size_t shortest = seeds.front().sets.size();
    for (Seed const& seed : seeds)
        shortest = std::min(shortest, seed.sets.size());
    return shortest;
}

/// Collects the assignments for one set of patterns.
class Chooser {
public:
    explicit Chooser(PatternSet const& patterns)
        : alphabet_{patterns.alphabet},
          mismatches_{patterns.mismatches},
          cycles_to_begin_filter_{patterns.cycles_to_begin_filter()} {}

    void assign(Literals literals) {
        if (!literals.empty() && literals.size() <= 2 && literals[0].size() >= shortest_skipping_literal &&
            literals[literals.size() - 1].size() >= shortest_skipping_literal) {
            patterns_for(Algorithm::boyer_moore).literals = std::move(literals);
            return;
        }
        take_for_linear_algorithms(literals);
        if (literals.empty())
            return;
        Algorithm const algorithm = cheapest_for(literals);
        Literals& share = patterns_for(algorithm).literals;
        for (std::size_t index = 0; index < share.size(); ++index)
            literals.add(share[index], share.id(index));
        share = std::move(literals);
    }

    void assign(std::vector<Motif> motifs) {
        if (alphabet_ == Alphabet::dna && mismatches_ != 0)
            take_for_tables(motifs);
        std::vector<bool> is_seeded;
        double saved = 0;
        std::size_t seed_count = 0;
        std::size_t shortest = std::numeric_limits<std::size_t>::max();
        for (Motif const& motif : motifs) {
            std::vector<Seed> const seeds = choose_seeds(alphabet_, motif, mismatches_);
            double to_verify = 0;
            for (Seed const& seed : seeds)
                to_verify += seed.chance * 2 * cycles_per_candidate;
            // Planning a filter takes microseconds, which adds up over a large set. Skip it once seeds have
            // won.
            bool const is_clearly_seeded = saved > most_cycles_to_find && to_verify < least_cycles_to_filter;
            double const filtered = is_clearly_seeded
                                        ? least_cycles_to_filter
                                        : plan_plane_filter(alphabet_, motif, mismatches_).cycles_per_letter;
            double const saving = seeds.empty() ? 0 : cycles_to_begin_filter_ + filtered - to_verify;
            is_seeded.push_back(saving > 0);
            saved += std::max(saving, 0.0);
            if (saving > 0) {
                seed_count += seeds.size();
                shortest = std::min(shortest, shortest_of(seeds));
            }
        }
        bool const pays = seed_count != 0 && saved > cycles_to_find(seed_count, shortest);
        for (std::size_t index = 0; index < motifs.size(); ++index)
            patterns_for(is_seeded[index] && pays ? Algorithm::q_gram : Algorithm::simd)
                .motifs.push_back(std::move(motifs[index]));
    }

    std::vector<Assignment> finish() { return std::move(assignments_); }

private:
    /// Assigns and removes the literals that could make a filter slow: long ones that repeat themselves, and
    /// those whose q-gram key, their first `longest_key` letters, is shared by many others.
    void take_for_linear_algorithms(Literals& literals) {
        std::size_t long_count = 0;
        std::unordered_map<std::string_view, std::size_t> with_key;
        auto const key_of = [&](std::size_t index) {
            return std::string_view{reinterpret_cast<char const*>(literals[index].data()), longest_key};
        };
        // A sample is enough to find the keys that are common enough to matter.
        std::size_t const stride = literals.size() / sampled_keys | 1U;
        bool has_crowded_key = false;
        for (std::size_t index = 0; index < literals.size(); ++index) {
            long_count += literals[index].size() > longest_short_literal ? 1U : 0U;
            if (index % stride == 0 && literals[index].size() > longest_key)
                has_crowded_key |= ++with_key[key_of(index)] > most_with_one_key;
        }
        if (long_count == 0 && !has_crowded_key)
            return;
        auto const is_crowded = [&](std::size_t index) {
            auto const found =
                literals[index].size() > longest_key ? with_key.find(key_of(index)) : with_key.end();
            return found != with_key.end() && found->second > most_with_one_key;
        };
        Literals rest;
        for (std::size_t index = 0; index < literals.size(); ++index) {
            bool const is_long = literals[index].size() > longest_short_literal;
            Literals* target = &rest;
            if (is_long && long_count <= few_literals)
                target = &patterns_for(Algorithm::boyer_moore).literals;
            else if (is_crowded(index) || (is_long && is_repetitive(literals[index])))
                target = &patterns_for(Algorithm::aho_corasick).literals;
            target->add(literals[index], literals.id(index));
        }
        literals = std::move(rest);
    }

    /// The cycles for each letter of the text that the q-gram matcher takes to find this many seeds.
    [[nodiscard]] double cycles_to_find(std::size_t seed_count, std::size_t shortest) const {
        double const variety =
            with_alphabet(alphabet_, [](auto letters) { return decltype(letters)::variety; });
        return best_sampling(shortest, seed_count, variety).cycles_per_letter;
    }

    /// Assigns and removes the groups of motifs for which neighbour tables are cheapest. The motifs of a
    /// group are alike, so the cost of the other algorithms is estimated from one of them.
    void take_for_tables(std::vector<Motif>& motifs) {
        for (NeighbourGroup& group : plan_neighbours(motifs, mismatches_)) {
            Motif const& typical = motifs[group.members[group.members.size() / 2]];
            auto const count = static_cast<double>(group.members.size());
            std::vector<Seed> const seeds = choose_seeds(alphabet_, typical, mismatches_);
            double seeded = seeds.empty()
                                ? group.cycles_per_letter
                                : cycles_to_find(seeds.size() * group.members.size(), shortest_of(seeds));
            for (Seed const& seed : seeds)
                seeded += count * seed.chance * cycles_per_seed_in_large_set;
            if (group.cycles_per_letter >
                std::min(seeded,
                         count * (cycles_to_begin_filter_ +
                                  plan_plane_filter(alphabet_, typical, mismatches_).cycles_per_letter)))
                continue;
            Assignment& tables = assignment_of(Algorithm::neighbours);
            for (std::uint32_t& member : group.members) {
                tables.patterns.motifs.push_back(std::exchange(motifs[member], {}));
                member = static_cast<std::uint32_t>(tables.patterns.motifs.size() - 1);
            }
            tables.groups.push_back(std::move(group));
        }
        std::erase_if(motifs, [](Motif const& motif) { return motif.elements.empty(); });
    }

    [[nodiscard]] Algorithm cheapest_for(Literals const& literals) const {
        return with_alphabet(alphabet_, [&]<typename Letters>(Letters /*letters*/) {
            if (literals.size() > most_sampled_literals && all_fit_one_word<Letters>(literals))
                return Algorithm::rabin_karp;
            double sampled = 0;
            for (LiteralClass const& each : classify(literals, Letters::variety))
                sampled += each.sampling.cycles_per_letter;
            // Aho-Corasick is fast only while its table stays in the L2 cache, which holds about this much.
            constexpr std::size_t cached_entries = std::size_t{1} << 18U;
            bool const is_table_small = literals.letter_count() * Letters::literal_size < cached_entries;
            double const to_beat = is_table_small ? std::min(sampled, cycles_per_table_step) : sampled;
            double filtered = literals.size() > most_filtered_literals ? to_beat : 0;
            for (std::size_t index = 0; index < literals.size() && filtered < to_beat; ++index)
                filtered +=
                    cycles_to_begin_filter_ +
                    plan_plane_filter(alphabet_, motif_of<Letters>(literals[index], 0), 0).cycles_to_filter;
            if (filtered < to_beat)
                return Algorithm::simd;
            return to_beat < sampled ? Algorithm::aho_corasick : Algorithm::q_gram;
        });
    }

    PatternSet& patterns_for(Algorithm algorithm) { return assignment_of(algorithm).patterns; }

    Assignment& assignment_of(Algorithm algorithm) {
        for (Assignment& assignment : assignments_)
            if (assignment.algorithm == algorithm)
                return assignment;
        return assignments_.emplace_back(Assignment{algorithm, {alphabet_, mismatches_}});
    }

    Alphabet alphabet_;
    std::uint32_t mismatches_;
    double cycles_to_begin_filter_;
    std::vector<Assignment> assignments_;
};

} // namespace

std::vector<Assignment> choose_algorithms(PatternSet patterns) {
    Chooser chooser{patterns};
    chooser.assign(std::move(patterns.literals));
    chooser.assign(std::move(patterns.motifs));
    return chooser.finish();
}

} // namespace motifgrep
