#include "results/enrich/statistics.hpp"

#include <algorithm>
#include <cmath>
#include <numeric>

namespace motifgrep {
namespace {

/// Factorials of a billion reads have logarithms so large that a double would keep too few digits of their
/// sum.
using Precise = long double;

Precise log_choose(Precise all, Precise chosen) {
    // `lgamma` would write its sign to a global variable.
    int sign = 0;
    return ::lgammal_r(all + 1, &sign) - ::lgammal_r(chosen + 1, &sign) -
           ::lgammal_r(all - chosen + 1, &sign);
}

/// The chance of `one.with_hit` or more, which must be above what is expected. Then each term is smaller than
/// the last, and the sum can stop early.
Precise log_tail(Proportion one, Proportion other) {
    auto hits = static_cast<Precise>(one.with_hit);
    auto misses = static_cast<Precise>(one.all - one.with_hit);
    auto other_hits = static_cast<Precise>(other.with_hit);
    auto other_misses = static_cast<Precise>(other.all - other.with_hit);
    Precise const first = log_choose(hits + misses, hits) +
                          log_choose(other_hits + other_misses, other_hits) -
                          log_choose(hits + misses + other_hits + other_misses, hits + other_hits);
    constexpr Precise negligible = 1e-20L;
    Precise sum = 0;
    for (Precise term = 1; term > negligible * sum;) {
        sum += term;
        term *= misses-- * other_hits-- / (++hits * ++other_misses);
    }
    return first + std::log(sum);
}

} // namespace

double log_fisher_p(Proportion sequences, Proportion controls) {
    if (sequences.with_hit == 0 || controls.with_hit == controls.all)
        return 0;
    auto const share = [](Proportion part) {
        return static_cast<Precise>(part.with_hit) / static_cast<Precise>(part.all);
    };
    if (share(sequences) > share(controls))
        return static_cast<double>(log_tail(sequences, controls));
    // Fewer among the sequences is more among the controls.
    return static_cast<double>(std::log1p(
        -std::exp(log_tail({controls.with_hit + 1, controls.all}, {sequences.with_hit - 1, sequences.all}))));
}

std::vector<std::size_t> by_p_value(std::span<double const> log_p_values) {
    std::vector<double> rounded;
    for (double const value : log_p_values) {
        constexpr int kept_bits = 32;
        int exponent = 0;
        double const digits = std::round(std::ldexp(std::frexp(value, &exponent), kept_bits));
        rounded.push_back(std::ldexp(digits, exponent - kept_bits));
    }
    std::vector<std::size_t> order(rounded.size());
    std::iota(order.begin(), order.end(), 0);
    std::stable_sort(order.begin(), order.end(),
                     [&](std::size_t one, std::size_t other) { return rounded[one] < rounded[other]; });
    return order;
}

std::vector<double> log_q_values(std::span<double const> log_p_values) {
    std::vector<std::size_t> const order = by_p_value(log_p_values);
    std::vector<double> values(order.size());
    double least = 0;
    for (std::size_t rank = order.size(); rank > 0; --rank)
        values[order[rank - 1]] = least =
            std::min(least, log_p_values[order[rank - 1]] +
                                std::log(static_cast<double>(order.size()) / static_cast<double>(rank)));
    return values;
}

} // namespace motifgrep
