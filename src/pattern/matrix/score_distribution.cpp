#include "pattern/matrix/weight_matrix.hpp"

#include <algorithm>
#include <memory>
#include <tuple>

namespace motifgrep {

ScoreDistribution::ScoreDistribution(Deficits columns, BaseValues const& background, Deficit limit)
    : columns_{std::move(columns)},
      background_{background},
      limit_{limit},
      segments_(limit / segment_size + 1) {}

ScoreDistribution::~ScoreDistribution() {
    for (std::atomic<Segment const*> const& segment : segments_)
        delete segment.load();
}

/// Dynamic programming over the columns. Deficits only grow, so those past the bound can be dropped.
std::vector<double> ScoreDistribution::probabilities_below(Deficit bound) const {
    std::vector<double> probabilities{1};
    std::vector<double> next;
    for (auto const& column : columns_) {
        std::size_t const reach = probabilities.size() + *std::max_element(column.begin(), column.end());
        next.assign(std::min<std::size_t>(reach, bound), 0);
        for (std::size_t base = 0; base < 4; ++base) {
            std::size_t const shift = std::min<std::size_t>(column[base], next.size());
            std::size_t const count = std::min(probabilities.size(), next.size() - shift);
            double const probability = background_[base];
            for (std::size_t deficit = 0; deficit < count; ++deficit)
                next[shift + deficit] += probabilities[deficit] * probability;
        }
        probabilities.swap(next);
    }
    return probabilities;
}

void ScoreDistribution::keep(std::vector<double> const& probabilities) const {
    double sum = 0;
    for (std::size_t first = 0; first < probabilities.size(); first += segment_size) {
        auto const begin = probabilities.begin() + static_cast<std::ptrdiff_t>(first);
        std::size_t const size = std::min<std::size_t>(segment_size, probabilities.size() - first);
        auto const count =
            static_cast<std::size_t>(std::count_if(begin, begin + static_cast<std::ptrdiff_t>(size),
                                                   [](double probability) { return probability > 0; }));
        bool const is_dense = 5 * count > 4 * size;
        auto segment = std::make_unique<Segment>();
        segment->p_values.reserve(is_dense ? size : count);
        segment->places.reserve(is_dense ? 0 : count);
        for (std::size_t place = 0; place < size; ++place) {
            double const probability = probabilities[first + place];
            sum += probability;
            if (probability == 0 && !is_dense && first + place != 0)
                continue;
            segment->p_values.push_back(std::min(sum, 1.0));
            if (!is_dense)
                segment->places.push_back(static_cast<std::uint16_t>(place));
        }
        if (Segment const* none = nullptr;
            segments_[first / segment_size].compare_exchange_strong(none, segment.get()))
            std::ignore = segment.release();
    }
}

Deficit ScoreDistribution::limit_to(double p_value) {
    // Only the tail is needed, and how long it is shows only once it has been worked out.
    for (auto bound = static_cast<Deficit>(8 * deficit_steps_per_bit);; bound *= 2) {
        std::vector<double> probabilities = probabilities_below(std::min(bound, limit_));
        double sum = 0;
        Deficit size = 0;
        for (Deficit deficit = 0;
             deficit < probabilities.size() && (sum += probabilities[deficit]) <= p_value; ++deficit)
            size = deficit == 0 || probabilities[deficit] > 0 ? deficit + 1 : size;
        if (sum > p_value || bound >= limit_) {
            probabilities.resize(limit_ = size);
            keep(probabilities);
            return limit_;
        }
    }
}

double ScoreDistribution::p_value(Deficit deficit) const {
    std::atomic<Segment const*> const& slot = segments_.at(deficit / segment_size);
    if (slot == nullptr)
        keep(probabilities_below(
            std::min(limit_, ((deficit + deficit / 8) / segment_size + 1) * segment_size)));
    auto const& [places, p_values] = *slot.load();
    std::size_t const place = deficit % segment_size;
    if (places.empty())
        return p_values.at(place);
    return p_values.at(
        static_cast<std::size_t>(std::upper_bound(places.begin(), places.end(), place) - places.begin()) - 1);
}

} // namespace motifgrep
