#pragma once

#include <cstdint>
#include <span>
#include <vector>

// Chances are natural logarithms here, as a gc motif's is far below the smallest double.
namespace motifgrep {

/// The q-value up to which a pattern is called enriched.
inline constexpr double significance_level = 0.05;

inline double ratio(std::uint64_t part, std::uint64_t whole) {
    return static_cast<double>(part) / static_cast<double>(whole);
}

/// How many of some sequences have a hit.
struct Proportion {
    std::uint64_t with_hit = 0;
    std::uint64_t all = 0;
};

/// Fisher's exact test, one-sided: the chance of so many of the hits or more among the sequences, if
/// sequences and controls are alike.
double log_fisher_p(Proportion sequences, Proportion controls);

/// The indices by rising p-value. Those that differ only by rounding keep their order.
std::vector<std::size_t> by_p_value(std::span<double const> log_p_values);

/// Benjamini and Hochberg's, in the order of the p-values.
std::vector<double> log_q_values(std::span<double const> log_p_values);

} // namespace motifgrep
