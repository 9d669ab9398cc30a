#include "match/approximate/filter_plan.hpp"

#include "alphabet/letter_sets.hpp"
#include "match/approximate/bit_planes.hpp"
#include "support/instruction_set.hpp"

#include <bit>
#include <numeric>
#include <tuple>

namespace motifgrep {
namespace {

/// Repeats in real sequences let about this many times more starts pass than chance would.
constexpr double start_repeat_factor = 8;

double cycles_per_position(std::uint32_t mismatches) {
    return (1.5 + 0.5 * std::bit_width(mismatches)) / (8.0 * vector_bytes());
}

} // namespace

SurvivalChance::SurvivalChance(std::uint32_t mismatches) {
    if (mismatches > filter_mismatch_limit)
        return;
    by_misses_.resize(mismatches + 1);
    by_misses_.front() = 1;
}

void SurvivalChance::add(double chance_to_match) {
    for (std::size_t misses = by_misses_.size(); misses-- > 0;)
        by_misses_[misses] = by_misses_[misses] * chance_to_match +
                             (misses > 0 ? by_misses_[misses - 1] * (1 - chance_to_match) : 0);
}

double SurvivalChance::value() const {
    return by_misses_.empty() ? 1 : std::accumulate(by_misses_.begin(), by_misses_.end(), 0.0);
}

PlaneFilterPlan plan_plane_filter(Alphabet alphabet, Motif const& motif, std::uint32_t mismatches) {
    struct Candidate {
        bool is_exact;
        Position position;
        double chance;
        bool needs_more_planes;
        std::uint32_t order;
    };
    constexpr std::size_t most_candidates = 1024;
    constexpr std::uint32_t most_of_a_run = 32;
    std::vector<Candidate> candidates;
    std::uint32_t offset = 0;
    for (Element const& element : motif.elements) {
        double const chance = chance_of(alphabet, element.set);
        // Each set costs a plane. C and G serve both strands, and are the rarer bases in most genomes.
        bool const needs_more_planes =
            alphabet == Alphabet::dna && element.set != Dna::only(1) && element.set != Dna::only(2);
        // Neighbouring positions tend to match together, so ties are broken by a hash, which scatters the
        // choice.
        for (std::uint32_t index = 0;
             index < std::min(element.length, most_of_a_run + mismatches) && chance < 1; ++index)
            candidates.push_back({element.is_exact,
                                  {offset + index, element.set},
                                  chance,
                                  needs_more_planes,
                                  (offset + index) * 0x9E3779B9U});
        offset += element.length;
        if (candidates.size() >= most_candidates)
            break;
    }
    std::sort(candidates.begin(), candidates.end(), [](Candidate const& one, Candidate const& other) {
        return std::tuple{!one.is_exact, one.chance, one.needs_more_planes, one.order} <
               std::tuple{!other.is_exact, other.chance, other.needs_more_planes, other.order};
    });

    PlaneFilterPlan choice;
    SurvivalChance survival{mismatches};
    double exact_chance = 1;
    for (Candidate const& candidate : candidates) {
        if (mismatches > filter_mismatch_limit ||
            exact_chance * survival.value() * start_repeat_factor * cycles_per_candidate <
                cycles_per_position(mismatches))
            break;
        choice.positions.push_back(candidate.position);
        if (candidate.is_exact) {
            exact_chance *= candidate.chance;
            ++choice.exact_count;
        } else {
            survival.add(candidate.chance);
        }
    }
    choice.cycles_to_filter = static_cast<double>(choice.positions.size()) * cycles_per_position(mismatches);
    choice.cycles_per_letter =
        choice.cycles_to_filter + exact_chance * survival.value() * cycles_per_candidate;
    return choice;
}

} // namespace motifgrep
