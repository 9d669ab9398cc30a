#include "match/approximate/extender.hpp"

#include "match/approximate/filter_plan.hpp"

#include <tuple>
#include <utility>

namespace motifgrep {
namespace {

constexpr std::size_t most_fillings = 64;

struct Split {
    GappedMotif motif;
    double cycles_per_letter = 0;
};

Split split_at_best_core(PatternSet const& patterns, Motif const& motif) {
    auto const& elements = motif.elements;
    auto const is_gap = [](Element element) { return element.is_optional; };
    auto best_begin = elements.end();
    auto best_end = elements.end();
    double best_cycles = 0;
    for (auto end = elements.begin();;) {
        auto const begin = std::find_if_not(end, elements.end(), is_gap);
        if (begin == elements.end())
            break;
        end = std::find_if(begin, elements.end(), is_gap);
        Motif const core{{begin, end}};
        double const cycles =
            plan_plane_filter(patterns.alphabet, core, patterns.mismatches).cycles_per_letter;
        if (best_begin == elements.end() || cycles < best_cycles)
            std::tie(best_begin, best_end, best_cycles) = std::tuple{begin, end, cycles};
    }
    // To extend a core costs a few times as much as to verify a start.
    constexpr double extension_factor = 3;
    Split split{.cycles_per_letter = extension_factor * best_cycles};
    split.motif.id = motif.id;
    split.motif.core.elements.assign(best_begin, best_end);
    split.motif.before.assign(std::make_reverse_iterator(best_begin), elements.rend());
    split.motif.after.assign(best_end, elements.end());
    return split;
}

/// A motif with no gaps for each combination of gap lengths; none if there are over `most_fillings`.
std::vector<Motif> fillings_of(Motif const& motif) {
    std::size_t count = 1;
    for (Element const& element : motif.elements)
        count = std::min(count * (element.is_optional ? element.length + 1 : 1), most_fillings + 1);
    std::vector<Motif> fillings(count > most_fillings ? 0 : count);
    for (std::size_t number = 0; number < fillings.size(); ++number) {
        // The digits of the number give the length of each gap.
        std::size_t digits = number;
        fillings[number].id = motif.id;
        for (Element element : motif.elements) {
            if (element.is_optional)
                element.length = static_cast<std::uint32_t>(
                    std::exchange(digits, digits / (element.length + 1)) % (element.length + 1));
            fillings[number].append({element.set, element.length, false, element.is_exact});
        }
    }
    return fillings;
}

} // namespace

std::vector<GappedMotif> take_gapped(PatternSet& patterns) {
    std::vector<GappedMotif> gapped;
    for (Motif& motif : std::exchange(patterns.motifs, {})) {
        if (!motif.has_gaps()) {
            patterns.motifs.push_back(std::move(motif));
            continue;
        }
        Split split = split_at_best_core(patterns, motif);
        std::vector<Motif> const fillings = fillings_of(motif);
        double cycles = 0;
        for (Motif const& filling : fillings)
            cycles += plan_plane_filter(patterns.alphabet, filling, patterns.mismatches).cycles_per_letter;
        if (!fillings.empty() && cycles < split.cycles_per_letter)
            patterns.motifs.insert(patterns.motifs.end(), fillings.begin(), fillings.end());
        else
            gapped.push_back(std::move(split.motif));
    }
    return gapped;
}

} // namespace motifgrep
