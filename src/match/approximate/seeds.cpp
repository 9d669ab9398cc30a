#include "match/approximate/seeds.hpp"

#include "alphabet/letter_sets.hpp"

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

} // namespace motifgrep
