#pragma once

#include <cstdint>
#include <span>
#include <vector>

// The statistics of `enrich`. Probabilities are natural logarithms here, as a strong motif's p-value is far
// below the smallest double.
namespace motifgrep {

/// The q-value up to which a pattern is called enriched.
inline constexpr double significance_level = 0.05;

inline double ratio(std::uint64_t part, std::uint64_t whole) {
    return static_cast<double>(part) / static_cast<double>(whole);
}

/// How many sequences of a group have a hit, out of all.
struct Proportion {
    std::uint64_t with_hit = 0;
    std::uint64_t all = 0;
};

/// The p-value of Fisher's exact test, one-sided: the probability that so many sequences or more have a hit,
/// if sequences and controls do not differ.
double log_fisher_p(Proportion sequences, Proportion controls);

/// The indices of the p-values, the smallest value first. Values that differ only by rounding keep their
/// order.
std::vector<std::size_t> by_p_value(std::span<double const> log_p_values);

/// Benjamini and Hochberg's q-value for each of the p-values.
std::vector<double> log_q_values(std::span<double const> log_p_values);

} // namespace motifgrep
