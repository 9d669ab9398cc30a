#include "match/edits/edit_pattern.hpp"

#include "alphabet/letter_sets.hpp"
#include "match/approximate/filter_plan.hpp"
#include "match/shared_words.hpp"

#include <cmath>

namespace motifgrep {

EditPattern::EditPattern(Motif const& motif) : id{motif.id}, unique{0, motif.longest()} {
    for (Element const& element : motif.elements) {
        if (element.is_exact)
            (exact_front == size() ? exact_front : exact_back) += element.length;
        sets.insert(sets.end(), element.length, element.set);
    }
    // A primer may be exact throughout. Both ends then cover all of it, so that no insertion is allowed
    // either.
    if (exact_front == size())
        exact_back = size();
}

std::vector<Part> split_pattern(EditSearch const& search, std::uint32_t pattern, std::size_t count,
                                std::size_t longest, TextModel text_model) {
    // The information in each prefix, in bits. Parts are measured in bits rather than letters, so that a run
    // of N does not make one useless.
    std::vector<double> bits{0};
    EditPattern const& whole = search.patterns[pattern];
    for (std::size_t position = 0; position < whole.size(); ++position) {
        bool const tells = text_model == TextModel::random ||
                           (position >= whole.unique.begin && position < whole.unique.end);
        bits.push_back(bits.back() -
                       (tells ? std::log2(chance_of(search.alphabet, whole.sets[position])) : 0));
    }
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

double chance_at_shared_sites(EditSearch const& search, Part const& part) {
    Range const unique =
        Range{part.begin, part.begin + part.length}.within(search.patterns[part.pattern].unique);
    if (unique.empty())
        return shared_site_chance;
    return shared_site_chance *
           chance_of_part(search, {part.pattern, static_cast<std::uint32_t>(unique.begin),
                                   static_cast<std::uint32_t>(unique.size()), part.edits});
}

double cycles_per_candidate_end(EditSearch const& search, std::uint32_t pattern) {
    constexpr double cycles_per_column = 8;
    constexpr std::size_t checked = 64;
    std::size_t const size = search.patterns[pattern].size();
    auto const edits = static_cast<double>(search.edits);
    double const to_check =
        cycles_per_column * (static_cast<double>(std::min(size, checked)) + 3 * edits + 8);
    // The quick check (`MyersWord`) sees only the last 64 positions, and any text passes it if a third may be
    // wrong. The aligner then runs on every candidate, at a cost that grows with the square of the edits.
    constexpr double cycles_per_square_of_edits = 30;
    bool const is_check_blind = size > checked && 3 * std::size_t{search.edits} > checked;
    return to_check + (is_check_blind ? cycles_per_square_of_edits * edits * edits : 0);
}

} // namespace motifgrep
