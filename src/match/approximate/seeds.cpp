#include "match/approximate/seeds.hpp"

#include "alphabet/letter_sets.hpp"
#include "match/approximate/filter_plan.hpp"

#include <array>

namespace motifgrep {
namespace {

constexpr std::size_t longest_seed = 32;
/// Any one set has fewer codes, so every part has a seed.
constexpr std::size_t most_words = 81;

std::size_t code_count(Alphabet alphabet, CodeSet set) {
    return alphabet == Alphabet::text ? 1 : static_cast<std::size_t>(std::popcount(set));
}

Seed best_seed(Alphabet alphabet, std::span<CodeSet const> part) {
    std::span<CodeSet const> best = part.first(1);
    double best_chance = 2;
    std::size_t begin = 0;
    std::size_t words = 1;
    double chance = 1;
    for (std::size_t end = 1; end <= part.size(); ++end) {
        words *= code_count(alphabet, part[end - 1]);
        chance *= chance_of(alphabet, part[end - 1]);
        for (; words > most_words || end - begin > longest_seed; ++begin) {
            words /= code_count(alphabet, part[begin]);
            chance /= chance_of(alphabet, part[begin]);
        }
        if (chance < best_chance) {
            best_chance = chance;
            best = part.subspan(begin, end - begin);
        }
    }
    return {static_cast<std::uint32_t>(best.data() - part.data()), {best.begin(), best.end()}, best_chance};
}

/// Adds each word that the seed accepts.
void list_words(Alphabet alphabet, Seed const& seed, PatternId id, Literals& words) {
    std::size_t count = 1;
    for (CodeSet const set : seed.sets)
        count *= code_count(alphabet, set);
    std::array<Code, longest_seed> word{};
    for (std::size_t number = 0; number < count; ++number) {
        std::size_t digits = number;
        for (std::size_t position = 0; position < seed.sets.size(); ++position) {
            CodeSet const set = seed.sets[position];
            word[position] = alphabet == Alphabet::text ? static_cast<Code>(set) : pick_code(set, digits);
        }
        words.add(std::span{word}.first(seed.sets.size()), id);
    }
}

Motif slice_of(Motif const& motif, Range positions) {
    Motif slice;
    std::size_t offset = 0;
    for (Element element : motif.elements) {
        Range const kept = Range{offset, offset + element.length}.within(positions);
        offset += element.length;
        element.length = kept.empty() ? 0 : static_cast<std::uint32_t>(kept.size());
        slice.append(element);
    }
    return slice;
}

bool is_rarer_than_shared_word(Motif const& part, PatternSet const& patterns) {
    SurvivalChance survival{patterns.mismatches};
    for (Element const& element : part.elements)
        for (std::uint32_t index = 0; index < element.length; ++index)
            survival.add(chance_of(patterns.alphabet, element.set));
    return survival.value() < shared_site_chance;
}

} // namespace

std::vector<Seed> choose_seeds(Alphabet alphabet, Motif const& motif, std::uint32_t mismatches) {
    std::vector<CodeSet> sets;
    for (Element const& element : motif.elements)
        sets.insert(sets.end(), element.length, element.set);
    std::vector<Seed> seeds;
    std::size_t const parts = std::size_t{mismatches} + 1;
    for (std::size_t part = 0; part < parts && parts <= sets.size(); ++part) {
        std::size_t const begin = part * sets.size() / parts;
        seeds.push_back(
            best_seed(alphabet, std::span{sets}.subspan(begin, (part + 1) * sets.size() / parts - begin)));
        seeds.back().offset += static_cast<std::uint32_t>(begin);
    }
    return seeds;
}

SeedSet exact_seeds(PatternSet const& patterns) {
    SeedSet seeds{{patterns.alphabet}};
    for (std::uint32_t motif = 0; motif < patterns.motifs.size(); ++motif) {
        for (Seed const& seed :
             choose_seeds(patterns.alphabet, patterns.motifs[motif], patterns.mismatches)) {
            list_words(patterns.alphabet, seed, static_cast<PatternId>(seeds.origins.size()),
                       seeds.patterns.literals);
            seeds.origins.push_back({motif, seed.offset});
        }
    }
    return seeds;
}

SeedSet unique_seeds(PatternSet const& patterns, SharedWords const& shared) {
    SeedSet seeds{patterns.emptied()};
    for (Motif const& motif : patterns.motifs) {
        Range const unique = shared.unique_range(motif);
        Motif seed = slice_of(motif, unique);
        bool const is_cut = is_rarer_than_shared_word(seed, patterns);
        if (!is_cut)
            seed = motif;
        seed.id = static_cast<PatternId>(seeds.origins.size());
        seeds.origins.push_back({seed.id, is_cut ? static_cast<std::uint32_t>(unique.begin) : 0});
        seeds.patterns.add(seed);
    }
    return seeds;
}

} // namespace motifgrep
