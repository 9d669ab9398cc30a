#include "results/enrich/fairness.hpp"

#include "results/enrich/statistics.hpp"
#include "support/text.hpp"

#include <fmt/format.h>

#include <cmath>

namespace motifgrep {
namespace {

std::optional<std::string> power_warning(TestedGroup const& sequences, TestedGroup const& controls) {
    constexpr std::uint64_t fewest = 5;
    constexpr std::string_view advice = "Compare the columns hits and control_hits instead";
    std::uint64_t const own = sequences.composition.sequences;
    std::uint64_t const other = controls.composition.sequences;
    std::size_t const patterns = sequences.counts.size();
    double const best_possible = log_fisher_p({own, own}, {0, other});
    if (std::min(own, other) < fewest ||
        best_possible > std::log(significance_level / static_cast<double>(patterns)))
        return fmt::format(
            "{} and {} are too few to test, as each counts only once, however many hits it has. {}",
            counted(own, "sequence"), counted(other, "control"), advice);
    std::size_t saturated = 0;
    for (std::size_t pattern = 0; pattern < patterns; ++pattern)
        if (sequences.counts[pattern].records == own && controls.counts[pattern].records == other)
            ++saturated;
    if (2 * saturated <= patterns)
        return std::nullopt;
    return fmt::format("{} of {} hit every sequence and every control, so the test cannot tell them apart. "
                       "{}, or take shorter sequences",
                       saturated, counted(patterns, "pattern"), advice);
}

std::optional<std::string> length_warning(Composition const& own, Composition const& other) {
    double const length = ratio(own.letters, own.sequences);
    double const other_length = ratio(other.letters, other.sequences);
    if (10 * std::abs(other_length - length) < length)
        return std::nullopt;
    return fmt::format("the mean length is {:.0f} in the sequences and {:.0f} in the controls, and longer "
                       "ones have more hits by chance; choose controls of the same lengths",
                       length, other_length);
}

std::optional<std::string> gc_warning(Composition const& own, Composition const& other) {
    constexpr double most_points = 5 - 1e-9;
    if (own.bases == 0 || other.bases == 0)
        return std::nullopt;
    double const points = 100 * ratio(own.gc, own.bases);
    double const other_points = 100 * ratio(other.gc, other.bases);
    if (std::abs(other_points - points) < most_points)
        return std::nullopt;
    return fmt::format(
        "GC is {:.1f}% in the sequences and {:.1f}% in the controls, so motifs that are rich in "
        "{} will look enriched; choose controls with the same GC",
        points, other_points, points > other_points ? "G and C" : "A and T");
}

} // namespace

Composition composition_of(Batch const& batch, Piece const& piece, bool counts_bases) {
    std::string_view const letters = batch.own_letters(piece);
    Composition composition{piece.ends_record ? 1U : 0U, letters.size()};
    for (char const letter : counts_bases ? letters : "") {
        auto const upper = static_cast<char>(letter & ~0x20);
        composition.gc += upper == 'C' || upper == 'G' ? 1U : 0U;
        composition.bases += upper == 'A' || upper == 'T' || upper == 'U' ? 1U : 0U;
    }
    composition.bases += composition.gc;
    return composition;
}

std::vector<std::string> fairness_warnings(TestedGroup const& sequences, TestedGroup const& controls) {
    std::vector<std::string> warnings;
    for (std::optional<std::string> const& warning :
         {power_warning(sequences, controls), length_warning(sequences.composition, controls.composition),
          gc_warning(sequences.composition, controls.composition)})
        if (warning)
            warnings.push_back(*warning);
    return warnings;
}

} // namespace motifgrep
