#include "match/exact/q_gram.hpp"

#include <cmath>
#include <map>

namespace motifgrep {
namespace {

constexpr std::size_t longest_gram = 2 * word_size;
constexpr std::size_t longest_stride = 24;

// Measured with sets of 100 to a million 25-mers on a human chromosome.
constexpr double cycles_per_sample = 4;
constexpr double cycles_per_key = 14;
constexpr double false_alarms = 0.01;
/// Real sequences repeat their words far more often than random ones do.
constexpr double word_repeat_factor = 4;

} // namespace

Sampling best_sampling(std::size_t key_size, std::size_t count, double variety) {
    Sampling best;
    for (std::size_t gram_size = 1; gram_size <= std::min(key_size, longest_gram); ++gram_size) {
        std::size_t const stride = std::min(key_size - gram_size + 1, longest_stride);
        double const chance =
            word_repeat_factor * static_cast<double>(count * stride) / std::pow(variety, gram_size);
        double const cycles = cycles_per_sample / static_cast<double>(stride) +
                              std::min(chance + false_alarms, 1.0) * cycles_per_key;
        if (gram_size == 1 || cycles <= best.cycles_per_letter)
            best = {key_size, gram_size, stride, cycles};
    }
    return best;
}

std::vector<LiteralClass> classify(Literals const& literals, double variety) {
    std::map<std::size_t, std::vector<std::uint32_t>> by_key_size;
    for (std::uint32_t index = 0; index < literals.size(); ++index)
        by_key_size[std::min(literals[index].size(), longest_key)].push_back(index);

    std::vector<LiteralClass> classes;
    for (auto& [key_size, members] : by_key_size) {
        Sampling const apart = best_sampling(key_size, members.size(), variety);
        if (!classes.empty()) {
            // Joining the class of shorter literals saves a pass, but its shorter key lets more literals be
            // compared.
            LiteralClass& last = classes.back();
            std::size_t const count = last.members.size() + members.size();
            Sampling const joined = best_sampling(last.sampling.key_size, count, variety);
            double const compared = static_cast<double>(members.size()) / std::pow(variety, joined.key_size);
            if (joined.cycles_per_letter + compared * cycles_per_key <
                last.sampling.cycles_per_letter + apart.cycles_per_letter) {
                last.sampling = joined;
                last.members.insert(last.members.end(), members.begin(), members.end());
                continue;
            }
        }
        classes.push_back({apart, std::move(members)});
    }
    return classes;
}

} // namespace motifgrep
