#include "alphabet/letter_sets.hpp"
#include "match/neighbours/core.hpp"
#include "match/neighbours/mismatch_tables.hpp"

#include <algorithm>
#include <cmath>
#include <limits>
#include <map>

namespace motifgrep {
namespace {

/// A core that stands for more plain sequences than this gets no table.
constexpr double most_variants = 64;
constexpr std::size_t most_exact_positions = 256;
/// The cost of loading a candidate's bases and counting its mismatches.
constexpr double cycles_per_number = 5;

/// What the motifs of a group share: where the core begins, about how long it is, and the exact positions.
using Shape = std::vector<std::uint32_t>;

/// A group while its members are being collected.
struct GroupDraft {
    NeighbourGroup group;
    std::size_t shortest_core = Core::longest;
    double variants = 0;
};

/// How many words are within so many mismatches of one.
double neighbour_count(std::size_t length, std::uint32_t errors) {
    double count = 0;
    double with_just_so_many = 1;
    for (std::uint32_t wrong = 0; wrong <= errors; ++wrong) {
        count += with_just_so_many;
        with_just_so_many *= 3.0 * static_cast<double>(length - wrong) / (wrong + 1);
    }
    return count;
}

/// Fills in a motif's shape. Returns false if its exact parts are too long to be tested at every start.
bool find_shape(Motif const& motif, Core const& core, Shape& shape) {
    constexpr std::size_t lengths_in_a_group = 4;
    shape.assign({0, static_cast<std::uint32_t>(core.size() / lengths_in_a_group)});
    std::uint32_t offset = 0;
    for (Element const& element : motif.elements) {
        if (element.is_exact && shape[0] == offset)
            shape[0] += element.length;
        for (std::uint32_t index = 0; element.is_exact && index < element.length; ++index) {
            shape.push_back(offset + index);
            shape.push_back(element.set);
        }
        offset += element.length;
    }
    return shape.size() <= 2 * most_exact_positions;
}

/// Cuts the positions into `count` words, and shares out the mismatches as evenly as possible, the larger
/// shares to the longer words. Returns none if a word would match anything.
std::vector<NeighbourGroup::Word> cut_into_words(std::size_t positions, std::uint32_t count,
                                                 std::uint32_t mismatches) {
    std::vector<NeighbourGroup::Word> words;
    for (std::uint32_t index = 0; index < count; ++index) {
        std::size_t const begin = words.empty() ? 0 : words.back().positions.end;
        words.push_back({{begin, begin + (positions + index) / count}, (mismatches + 1 + index) / count - 1});
        if (words.back().errors >= words.back().positions.size())
            return {};
    }
    return words;
}

/// Chooses the cheapest number and length of words. Returns false if no choice fits in `entry_limit`.
bool choose_words(GroupDraft& draft, std::uint32_t mismatches, double entry_limit) {
    NeighbourGroup& group = draft.group;
    double site_chance = 1;
    for (Position const position : group.exact)
        site_chance *= chance_of(Alphabet::dna, position.set);
    // Reads are often full of the very sites that are searched for, however rare those are by chance.
    constexpr double least_site_chance = 0.01;
    site_chance = std::max(site_chance, least_site_chance);

    group.cycles_per_letter = std::numeric_limits<double>::infinity();
    for (std::uint32_t count = 1; count <= std::min<std::size_t>(mismatches + 1, draft.shortest_core);
         ++count) {
        for (std::size_t covered = 1; covered <= std::min(draft.shortest_core, count * longest_word);
             ++covered) {
            std::vector<NeighbourGroup::Word> words = cut_into_words(covered, count, mismatches);
            double entries = 0;
            double cycles = 0;
            for (auto const& [positions, errors] : words) {
                double const own = draft.variants * neighbour_count(positions.size(), errors);
                entries += own + std::pow(4.0, positions.size());
                cycles += cycles_for_table(positions.size(), own, site_chance, cycles_per_number);
            }
            if (!words.empty() && entries <= entry_limit && cycles < group.cycles_per_letter) {
                group.words = std::move(words);
                group.cycles_per_letter = cycles;
            }
        }
    }
    return !group.words.empty();
}

} // namespace

std::vector<NeighbourGroup> plan_neighbours(std::span<Motif const> motifs, std::uint32_t mismatches) {
    std::map<Shape, GroupDraft> by_shape;
    Shape shape;
    for (std::uint32_t index = 0; index < motifs.size(); ++index) {
        Core const core{motifs[index]};
        double const variants = core.variant_count();
        if (variants > most_variants || !core.is_strict() || !find_shape(motifs[index], core, shape))
            continue;
        GroupDraft& draft = by_shape[shape];
        draft.group.members.push_back(index);
        draft.shortest_core = std::min(draft.shortest_core, core.size());
        draft.variants += variants;
    }
    std::vector<NeighbourGroup> groups;
    for (auto& [own_shape, draft] : by_shape) {
        NeighbourGroup& group = draft.group;
        group.core_begin = own_shape[0];
        for (std::size_t index = 2; index < own_shape.size(); index += 2)
            group.exact.push_back({own_shape[index], own_shape[index + 1]});
        double const share = static_cast<double>(group.members.size()) / static_cast<double>(motifs.size());
        // Four entries for each variant are always allowed, as they take less memory than the motifs
        // themselves.
        if (choose_words(draft, mismatches, std::max(neighbour_entry_limit * share, 4 * draft.variants)))
            groups.push_back(std::move(group));
    }
    return groups;
}

} // namespace motifgrep
