#include "match/edits/edit_pattern.hpp"

#include "alphabet/letter_sets.hpp"
#include "match/approximate/sieve_plan.hpp"

#include <cmath>

namespace motifgrep {

EditPattern::EditPattern(Motif const& motif) : id{motif.id} {
    for (Element const& element : motif.elements) {
        if (element.is_exact)
            (exact_front == size() ? exact_front : exact_back) += element.length;
        sets.insert(sets.end(), element.length, element.set);
    }
    // The core of a primer may be empty. Its exact end is then all of it, and takes no extra letter.
    if (exact_front == size())
        exact_back = size();
}

std::vector<Part> split_pattern(EditSearch const& search, std::uint32_t pattern, std::size_t count,
                                std::size_t longest) {
    // How selective each prefix is. Parts are measured by this, so that a run of N does not make one useless.
    std::vector<double> bits{0};
    for (CodeSet const set : search.patterns[pattern].sets)
        bits.push_back(bits.back() - std::log2(chance_of(search.alphabet, set)));
    std::size_t const size = bits.size() - 1;

    std::vector<Part> parts;
    std::size_t shares_left = search.edits + 1;
    std::size_t begin = 0;
    for (std::size_t left = count; left > 0; --left) {
        std::size_t const share = shares_left / left;
        // A part needs some letters to be rare at all, and more for each edit.
        double const wanted = bits[begin] + (bits[size] - bits[begin]) * static_cast<double>(share + 1) /
                                                static_cast<double>(shares_left + left);
        shares_left -= share;
        auto const nearest =
            static_cast<std::size_t>(std::lower_bound(bits.begin(), bits.end(), wanted - 1) - bits.begin());
        std::size_t const end = left == 1 ? size : std::clamp(nearest, begin + share, size - shares_left);
        std::size_t const length = std::min(end - begin, std::max(longest, share));
        std::size_t best = end - length;
        for (std::size_t first = best; first-- > begin;)
            if (bits[first + length] - bits[first] > bits[best + length] - bits[best] + 0.5)
                best = first;
        parts.push_back({pattern, static_cast<std::uint32_t>(best), static_cast<std::uint32_t>(length),
                         static_cast<std::uint32_t>(share - 1)});
        begin = end;
    }
    return parts;
}

double chance_of_part(EditSearch const& search, Part const& part) {
    // Measured on random DNA: insertions and deletions make each error so many times as likely to fit.
    constexpr double indel_factor = 2.3;
    SurvivalChance survival{part.edits};
    for (CodeSet const set : part.sets(search))
        survival.add(chance_of(search.alphabet, set));
    return std::min(survival.value() * std::pow(indel_factor, part.edits), 1.0);
}

double cycles_per_find(EditSearch const& search, std::uint32_t pattern) {
    constexpr double cycles_per_column = 8;
    return cycles_per_column *
           static_cast<double>(std::min<std::size_t>(search.patterns[pattern].size(), 64) + 3 * search.edits +
                               8);
}

} // namespace motifgrep
