#include "match/approximate/own_parts.hpp"

#include "alphabet/letter_sets.hpp"
#include "match/approximate/filter_plan.hpp"

namespace motifgrep {
namespace {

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

UniqueSeeds::UniqueSeeds(PatternSet const& patterns, SharedWords const& shared) : parts{patterns.emptied()} {
    for (Motif const& motif : patterns.motifs) {
        Range const unique = shared.unique_range(motif);
        Motif part = slice_of(motif, unique);
        bool const is_cut = is_rarer_than_shared_word(part, patterns);
        if (!is_cut)
            part = motif;
        part.id = static_cast<PatternId>(offsets.size());
        offsets.push_back(is_cut ? static_cast<std::uint32_t>(unique.begin) : 0);
        parts.add(part);
    }
}

} // namespace motifgrep
